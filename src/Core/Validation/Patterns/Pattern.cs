using System.Text.RegularExpressions;
using FormState.Core.Errors;

namespace FormState.Core.Validation.Patterns;

/// <summary>A PCRE pattern with its delimiters and flags, run by .NET's engine.</summary>
internal sealed class Pattern
{
    private const int MaxLength = 5_000;
    private const string KnownFlags = "imsxuADUS";

    // A Regex keeps its backtracking stack, so a text longer than this gets an instance that is thrown away.
    private const int LongText = 10_000;

    private readonly string translated;
    private readonly RegexOptions options;
    private readonly AstralMap astral;
    private Regex shared;

    private Pattern(string translated, RegexOptions options, AstralMap astral)
    {
        this.translated = translated;
        this.options = options;
        this.astral = astral;
        shared = new Regex(translated, options);
    }

    /// <summary>Reads a pattern such as /^[a-z]+$/i, or says what is wrong with it.</summary>
    public static Result<Pattern> Parse(string text)
    {
        text = text.TrimStart();
        if (text.Length > MaxLength)
        {
            return Refuse($"The limit for a pattern is {Wording.Count(MaxLength, "character")}.");
        }

        var closing = ClosingDelimiter(text);
        var end = text.LastIndexOf(closing);
        if (end < 1 || char.IsLetterOrDigit(closing) || closing == '\\')
        {
            return Refuse("Put the pattern between delimiters, as in /^[a-z]+$/i.");
        }

        var flags = text[(end + 1)..].TrimEnd();
        if (!flags.All(KnownFlags.Contains))
        {
            return Refuse("A pattern may have the flags i, m, s, x, u, A, D and U.");
        }

        try
        {
            return Compile(text[1..end], flags);
        }
        catch (RegexParseException invalid)
        {
            // Its message quotes the translated pattern, which the caller never wrote. The error's name reads well as
            // words.
            return Refuse($"The pattern is not valid: {FieldNames.Label([invalid.Error.ToString()])}.");
        }
        catch (FormatException invalid)
        {
            return Refuse($"The pattern is not valid: {invalid.Message}.");
        }
    }

    /// <summary>Null where the match takes longer than the time-out.</summary>
    public bool? IsMatch(string text, TimeSpan timeout)
    {
        try
        {
            return RegexFor(text, timeout).IsMatch(astral.Narrow(text));
        }
        catch (RegexMatchTimeoutException)
        {
            // Lets go of the stack that the failed match built.
            shared = new Regex(translated, options, timeout);
            return null;
        }
    }

    private static Problem Refuse(string message) => ProblemKind.InvalidRequest.Because(message);

    private static char ClosingDelimiter(string text) =>
        text.FirstOrDefault('/') switch
        {
            '(' => ')',
            '[' => ']',
            '{' => '}',
            '<' => '>',
            var same => same,
        };

    private static Pattern Compile(string source, string flags)
    {
        // The first pass only collects the pattern's characters beyond U+FFFF, since their stand-ins depend on all of
        // them.
        var astral = new AstralMap();
        new PcreTranslator(source, flags, astral).Translate();
        var translated = new PcreTranslator(source, flags, astral).Translate();
        var options = flags.Aggregate(RegexOptions.CultureInvariant, (all, flag) => all | OptionFor(flag));
        return new Pattern(translated, options, astral);
    }

    private static RegexOptions OptionFor(char flag) =>
        flag switch
        {
            'i' => RegexOptions.IgnoreCase,
            'm' => RegexOptions.Multiline,
            's' => RegexOptions.Singleline,
            _ => RegexOptions.None,
        };

    private Regex RegexFor(string text, TimeSpan timeout)
    {
        if (text.Length > LongText)
        {
            return new Regex(translated, options, timeout);
        }

        if (shared.MatchTimeout != timeout)
        {
            shared = new Regex(translated, options, timeout);
        }

        return shared;
    }
}
