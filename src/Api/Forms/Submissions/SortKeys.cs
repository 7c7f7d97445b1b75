using System.Globalization;
using System.Linq.Expressions;
using System.Text.Json;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using FormState.Core.Errors;
using FormState.Core.Localization;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Forms.Submissions;

/// <summary>Texts that sort, code point by code point, as the values of fields do, so that both databases agree.</summary>
internal static class SortKeys
{
    // Longer texts that begin alike are sorted by their time.
    private const int MaxTextLength = 64;

    // The first significant digit of a decimal lies within this many places of its point.
    private const int MaxExponent = 50;

    /// <summary>A field's entry in the column SortKeys.</summary>
    public static string Entry(string path, string key) => MarkerOf(path) + key;

    /// <summary>Empty for a value that is, and so sorts last.</summary>
    public static string For(JsonData value, string text)
    {
        if (
            value.Kind == JsonValueKind.Number
            && decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        )
        {
            return ForNumber(number);
        }

        return Wording.Shorten(TextFolding.FoldStart(text, MaxTextLength), MaxTextLength);
    }

    /// <summary>A row's key for a field, in a query.</summary>
    public static Expression<Func<SubmissionEntity, string>> InRow(FormsContext db, string path, bool descending)
    {
        var marker = MarkerOf(path);
        var collation = db.BinaryCollation;

        // PostgreSQL's provider can look for a text in a text, but not for a character.
        var lineEnd = "\n";

        // An entry at the end stands in for one that the row lacks, and sorts last in either direction.
        var fallback = $"{marker}{(descending ? "" : "\U0010FFFF")}\n";
        Expression<Func<SubmissionEntity, string>> rest = row =>
            (row.SortKeys + fallback).Substring((row.SortKeys + fallback).IndexOf(marker) + marker.Length);
        Expression<Func<string, string>> firstLine = text =>
            EF.Functions.Collate(text.Substring(0, text.IndexOf(lineEnd)), collation);
        return Expression.Lambda<Func<SubmissionEntity, string>>(firstLine.With(rest.Body), rest.Parameters);
    }

    private static string MarkerOf(string path) => $"\n{Secrets.Hash(path)[..8]}";

    /// <summary>The sign, the size, and then the digits. Below zero, the last two count downwards.</summary>
    private static string ForNumber(decimal number)
    {
        if (number == 0)
        {
            return "1";
        }

        var parts = Math.Abs(number).ToString("e28", CultureInfo.InvariantCulture).Split('e');
        var exponent = int.Parse(parts[1], CultureInfo.InvariantCulture) + MaxExponent;
        var digits = FormattableString.Invariant($"{exponent}{parts[0].Remove(1, 1).TrimEnd('0')}");
        return number > 0 ? $"2{digits}" : $"0{string.Concat(digits.Select(digit => '9' - digit))}~";
    }
}
