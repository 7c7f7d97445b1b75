using System.Globalization;
using System.Text.RegularExpressions;
using FormState.Core.Errors;

namespace FormState.Api.Admin.Exports;

/// <summary>What Excel can hold. A value that it would change becomes text, and a text that it can't hold says so.</summary>
internal static partial class WorkbookCells
{
    public const int MaxTextLength = 32_767;

    private const int MaxDigits = 15;

    // Excel has no dates before 1900, and counts a 29 February in that year.
    private static readonly DateTime FirstDate = new(1900, 3, 1);

    public static double? AsNumber(string text)
    {
        var digits = text.Replace(".", "", StringComparison.Ordinal).TrimStart('-', '0');
        var significant = text.Contains('.', StringComparison.Ordinal) ? digits.TrimEnd('0') : digits;
        return significant.Length <= MaxDigits && double.TryParse(text, CultureInfo.InvariantCulture, out var number)
            ? number
            : null;
    }

    public static DateTime? AsDate(string text) =>
        DateTime.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal, out var date)
        && date >= FirstDate
            ? date
            : null;

    public static string AsText(string text)
    {
        // XML can't hold most control characters, so they are shown by Unicode's pictures of them, such as ␛.
        var visible = NotInXml()
            .Replace(text, match => match.Value[0] < ' ' ? $"{(char)(0x2400 + match.Value[0])}" : "\ufffd");
        if (visible.Length > MaxTextLength)
        {
            var mark = $" [Cut at Excel's limit. A CSV export has all {Wording.Number(text.Length)} characters.]";
            visible = Wording.Shorten(visible, MaxTextLength - mark.Length - 1) + mark;
        }

        // Excel would read _x0041_ as A.
        return EscapeStart().Replace(visible, "_x005F_");
    }

    [GeneratedRegex(@"[\x00-\x08\x0B\x0C\x0E-\x1F\uFFFE\uFFFF]")]
    private static partial Regex NotInXml();

    [GeneratedRegex("_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex EscapeStart();
}
