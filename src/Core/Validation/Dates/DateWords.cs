using System.Text.RegularExpressions;
using FormState.Core.Errors;

namespace FormState.Core.Validation.Dates;

/// <summary>Tells a date that was written wrongly from the name of a field.</summary>
internal static partial class DateWords
{
    private static readonly string[] Words =
    [
        "now",
        "noon",
        "today",
        "midnight",
        "tomorrow",
        "yesterday",
        .. DateText.English.DayNames.Select(name => name.ToLowerInvariant()),
        .. DateText.English.MonthNames.Where(name => name.Length > 4).Select(name => name.ToLowerInvariant()),
    ];

    /// <summary>
    /// For a text that is no date: why it would be a mistake if it named no field either. Null for an ordinary name.
    /// </summary>
    public static string? WhySuspect(string text)
    {
        var typed = text.Trim().ToLowerInvariant();
        var nearWord = typed.Length > DateText.MaxLength ? null : Array.Find(Words, word => IsNearMiss(typed, word));
        if (nearWord is null && !LooksLikePhrase().IsMatch(typed))
        {
            return null;
        }

        var advice = nearWord is null ? "Write a date, or a phrase such as `+3 days`." : $"Did you mean `{nearWord}`?";
        return $"{Wording.Quote(text)} is not a real date, a relative one or a field. {advice}";
    }

    /// <summary>A word such as "may" or "sat", which is a date, but as likely the name of a field.</summary>
    public static bool MayBeName(string text) =>
        text.All(char.IsAsciiLetter)
        && (text.Length == 3 || DateText.FindMonth(text) > 0)
        && !text.Equals("now", StringComparison.OrdinalIgnoreCase);

    // Many short names are one letter from "now". Only those of the same letters count.
    private static bool IsNearMiss(string typed, string word) =>
        word.Length switch
        {
            <= 4 => Suggestions.CountEdits(typed, word, maxEdits: 1) <= 1 && typed.ToHashSet().SetEquals(word),
            <= 7 => Suggestions.CountEdits(typed, word, maxEdits: 1) <= 1,
            _ => Suggestions.CountEdits(typed, word, maxEdits: 2) <= 2,
        };

    [GeneratedRegex(@"^[-+@]|^[0-9]+[-/.:][0-9]|[\s()+]|^(now|today|tomorrow|yesterday)-[0-9]")]
    private static partial Regex LooksLikePhrase();
}
