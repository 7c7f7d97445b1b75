using System.Text.RegularExpressions;
using FormState.Api.Http.Errors;

namespace FormState.Api.Validation.Patterns;

/// <summary>A PCRE pattern with its delimiters and flags, run by .NET's engine.</summary>
internal sealed class Pattern
{
    private const int MostLength = 5_000;

    // A Regex keeps its backtracking stack, so a long text gets an instance that is thrown away.
    private const int LongText = 10_000;

    private readonly string translated;
    private readonly RegexOptions options;
    private readonly AstralMap astral;
    private Regex regex;

    private Pattern(string translated, RegexOptions options, AstralMap astral) =>
        (this.translated, this.options, this.astral, regex) = (translated, options, astral, new Regex(translated, options));

    public static Pattern? Parse(string text, out string error)
    {
        text = text.TrimStart();
        var closing = text.Length == 0 ? '/' : "([{<".IndexOf(text[0], StringComparison.Ordinal) is >= 0 and var bracket ? ")]}>"[bracket] : text[0];
        var end = text.LastIndexOf(closing);
        var flags = text[(end + 1)..].TrimEnd();
        error = text.Length > MostLength ? $"The limit for a pattern is {Wording.Count(MostLength, "character")}."
            : end < 1 || char.IsLetterOrDigit(closing) || closing == '\\' ? "Put the pattern between delimiters, as in /^[a-z]+$/i."
            : !flags.All("imsxuADUS".Contains) ? "A pattern may have the flags i, m, s, x, u, A, D and U."
            : "";
        if (error.Length > 0)
        {
            return null;
        }

        var options = RegexOptions.CultureInvariant | Flag('i', RegexOptions.IgnoreCase) | Flag('m', RegexOptions.Multiline) | Flag('s', RegexOptions.Singleline);
        try
        {
            // The first pass only collects the pattern's characters beyond U+FFFF, which the second needs whole.
            var astral = new AstralMap();
            new PcreTranslator(text[1..end], flags, astral).Translate();
            return new Pattern(new PcreTranslator(text[1..end], flags, astral).Translate(), options, astral);
        }
        catch (Exception invalid) when (invalid is RegexParseException or FormatException)
        {
            var cause = invalid is RegexParseException parse ? FieldNames.Label([parse.Error.ToString()]) : invalid.Message;
            error = $"The pattern is not valid: {cause}.";
            return null;
        }

        RegexOptions Flag(char flag, RegexOptions option) => flags.Contains(flag, StringComparison.Ordinal) ? option : RegexOptions.None;
    }

    /// <summary>Null where the match takes longer than the time-out.</summary>
    public bool? IsMatch(string text, TimeSpan timeout)
    {
        var engine = text.Length > LongText ? new Regex(translated, options, timeout)
            : regex.MatchTimeout == timeout ? regex
            : regex = new Regex(translated, options, timeout);
        try
        {
            return engine.IsMatch(astral.Narrow(text));
        }
        catch (RegexMatchTimeoutException)
        {
            regex = new Regex(translated, options, timeout);
            return null;
        }
    }
}
