using System.Text.RegularExpressions;
using FormState.Core.Budgets;
using FormState.Core.Errors;

namespace FormState.Core.Validation.Patterns;

/// <summary>A PCRE pattern with its delimiters and flags, run by .NET's engine.</summary>
internal sealed partial class Pattern
{
    /// <summary>A text longer than this gets a Regex of its own, with a longer timeout.</summary>
    public const int LongText = 10_000;
    private const int MaxLength = 5_000;
    private const string KnownFlags = "imsxuADUS";

    private static readonly TimeSpan UsualTimeout = PatternClock.ShortTimeout(new Limits());

    private readonly string translated;
    private readonly RegexOptions options;
    private readonly AstralMap astral;
    private readonly long stepsToBuild;
    private Regex shared;

    private Pattern(string translated, RegexOptions options, AstralMap astral)
    {
        this.translated = translated;
        this.options = options;
        this.astral = astral;
        stepsToBuild = CountStepsToBuild();
        Work.Spend(stepsToBuild, bytes: 3 * MaxStackBytes);
        shared = new Regex(translated, options, UsualTimeout);
    }

    /// <summary>How far the shared Regex may grow its backtracking stack, which it keeps between matches.</summary>
    private long MaxStackBytes => 2_048 + (32L * translated.Length);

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
            Work.Spend(Work.ExceptionSteps);
            // Its message quotes the translated pattern, which the caller never wrote. The error's name reads well as
            // words.
            return Refuse($"The pattern is not valid: {FieldNames.Label([invalid.Error.ToString()])}.");
        }
        catch (FormatException invalid)
        {
            Work.Spend(Work.ExceptionSteps);
            return Refuse($"The pattern is not valid: {invalid.Message}.");
        }
    }

    /// <summary>What a match costs if it does not backtrack.</summary>
    public long StepsFor(string text) => 6 + (text.Length / 4) + (text.Length > LongText ? stepsToBuild : 0);

    /// <summary>Null where the match takes longer than the timeout, or more memory than there is.</summary>
    public bool? IsMatch(string text, TimeSpan timeout)
    {
        var narrow = astral.Narrow(text);
        var regex = RegexFor(text, timeout);
        var allocatedBefore = GC.GetAllocatedBytesForCurrentThread();
        try
        {
            return regex.IsMatch(narrow);
        }
        catch (Exception spent) when (spent is RegexMatchTimeoutException or OutOfMemoryException)
        {
            return null;
        }
        finally
        {
            if (regex == shared && GC.GetAllocatedBytesForCurrentThread() - allocatedBefore > MaxStackBytes)
            {
                shared = new Regex(translated, options, timeout);
            }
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
        Work.Spend(12 * source.Length);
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

    [GeneratedRegex(@"(\\u(?<from>[0-9a-f]{4}))?-\\u(?<to>[0-9a-f]{4})")]
    private static partial Regex Range();

    [GeneratedRegex(@"\(\?[msx]*i")]
    private static partial Regex IgnoreCaseSwitch();

    private static int WidthOf(Match range) =>
        Math.Abs(Convert.ToInt32(range.Groups["to"].Value, 16) - Convert.ToInt32($"0{range.Groups["from"].Value}", 16));

    private long CountStepsToBuild()
    {
        var steps = 200 + (6L * translated.Length) + (SumOfGroupDepths() / 2);
        if (!options.HasFlag(RegexOptions.IgnoreCase) && !IgnoreCaseSwitch().IsMatch(translated))
        {
            return steps;
        }

        // To ignore case, the engine looks up every character of every range.
        return (2 * steps) + Range().Matches(translated).Sum(range => WidthOf(range) / 4L);
    }

    /// <summary>The engine's optimizer walks a group again for each group around it.</summary>
    private long SumOfGroupDepths()
    {
        var sum = 0L;
        var depth = 0;
        for (var index = 0; index < translated.Length; index++)
        {
            switch (translated[index])
            {
                case '\\':
                    index++;
                    break;
                case '(':
                    depth++;
                    sum += depth;
                    break;
                case ')':
                    depth--;
                    break;
                default:
                    break;
            }
        }

        return sum;
    }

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
