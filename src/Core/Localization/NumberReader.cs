using System.Text.RegularExpressions;
using FormState.Core.Budgets;
using FormState.Core.Input;

namespace FormState.Core.Localization;

/// <summary>Reads a number as it was typed, such as 1.234,5 in German.</summary>
internal sealed partial class NumberReader
{
    private const char ArabicDecimalSeparator = '\u066b';
    private const char ArabicGroupSeparator = '\u066c';

    private readonly bool hasLanguage;
    private readonly bool isStated;
    private readonly bool groupsWithDots;

    private NumberReader(Locale? locale, bool isStated)
    {
        var format = locale?.Data.Culture.NumberFormat;
        this.isStated = isStated;
        hasLanguage = format is not null;
        DecimalSeparator = format?.NumberDecimalSeparator == "," ? ',' : '.';

        // Austria groups other numbers with spaces, but money with dots.
        groupsWithDots = format?.NumberGroupSeparator == "." || format?.CurrencyGroupSeparator == ".";
    }

    /// <summary>Reads only what a program would write, such as 1234.5, though in any script's digits.</summary>
    public static NumberReader Invariant { get; } = new(null, isStated: false);

    public char DecimalSeparator { get; }

    /// <summary>For text that is known to have been typed in a locale.</summary>
    public static NumberReader TypedIn(Locale locale) => new(locale, isStated: true);

    /// <summary>
    /// For text from someone who speaks a language. 1.234 keeps its dot, since an input of type number sends it so.
    /// </summary>
    public static NumberReader Guessing(Locale locale) => locale.IsStated ? new(locale, isStated: false) : Invariant;

    /// <summary>The text as a program would write it, if it is a number in this reader's language.</summary>
    public string Normalize(string typed)
    {
        Work.Spend(6 + (typed.Length / 2));
        var text = TypedText.Plain(typed);
        if (text.AsSpan().ContainsAny(ArabicDecimalSeparator, ArabicGroupSeparator))
        {
            return Ungroup(text.Replace(ArabicDecimalSeparator, '.').Replace(ArabicGroupSeparator, ','), '.') ?? text;
        }

        if (!hasLanguage)
        {
            return text;
        }

        // A lone dot is a decimal point, unless the text is known to come from where it groups.
        var hasLoneDot = text.AsSpan().Count('.') == 1 && !text.Contains(',', StringComparison.Ordinal);
        var dotGroups = isStated && MayBeThousands(text);
        return Ungroup(text, hasLoneDot && !dotGroups ? '.' : DecimalSeparator) ?? text;
    }

    /// <summary>Whether the text is 25.000 or the like, and nothing says if that is 25 or 25000.</summary>
    public bool IsAmbiguous(string typed) => !isStated && MayBeThousands(TypedText.Plain(typed));

    /// <summary>Null unless the text is digits in proper groups, with optional decimals after the separator.</summary>
    private static string? Ungroup(string text, char decimalSeparator)
    {
        var parts = text.Split(decimalSeparator, 2);
        if (!WholePart().IsMatch(parts[0]))
        {
            return null;
        }

        var whole = string.Concat(parts[0].Where(character => char.IsAsciiDigit(character) || character == '-'));
        return parts.Length == 1 ? whole : $"{whole}.{parts[1]}";
    }

    private bool MayBeThousands(string text) => groupsWithDots && OneDottedGroup().IsMatch(text);

    // Groups have three digits. In India, all but the last have two.
    [GeneratedRegex(
        """
            ^[-+]?
            ( [0-9]*
            | [1-9][0-9]{0,2}(?<mark>[.,'\ ])([0-9]{3}\k<mark>)*[0-9]{3}
            | [1-9][0-9]?(,[0-9]{2})+,[0-9]{3} )\z
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex WholePart();

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}\.[0-9]{3}\z")]
    private static partial Regex OneDottedGroup();
}
