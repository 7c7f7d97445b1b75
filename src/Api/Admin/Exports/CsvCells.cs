using System.Buffers;
using System.Text.RegularExpressions;

namespace FormState.Api.Admin.Exports;

/// <summary>Keeps a cell one piece of text in a spreadsheet, whichever separator that spreadsheet expects.</summary>
internal static partial class CsvCells
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;|\t\r\n\"");

    /// <summary>
    /// An apostrophe keeps a spreadsheet from running text as a formula. One that splits at semicolons or tabs does not
    /// see the quotes around a cell, so a formula could also begin after those, or after a line end.
    /// </summary>
    public static string AsText(string? text)
    {
        var guarded = FormulaStart().Replace(text ?? "", "$0'");
        return guarded is ['\t' or '\r', ..] ? $"'{guarded}" : guarded;
    }

    public static bool NeedsQuotes(string? cell) =>
        cell is [' ', ..] or [.., ' '] || cell.AsSpan().ContainsAny(NeedQuotes);

    // Spreadsheets drop spaces and quotes before a formula, and take the full-width signs too.
    [GeneratedRegex("""(^|[;\t\r\n])(?=(?>[ "]*)[-=+@\uff0b\uff0d\uff1d\uff20])""")]
    private static partial Regex FormulaStart();
}
