using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace FormState.Api.Validation.Patterns;

/// <summary>Rewrites a PCRE pattern in .NET's syntax. It throws <see cref="FormatException"/> for what can't be rewritten.</summary>
internal sealed partial class PcreTranslator(string source, string flags, AstralMap astral)
{
    private readonly StringBuilder output = new();
    private readonly Stack<int> openGroups = new();
    private readonly Dictionary<string, int> groupNumbers = [];
    private readonly bool unicode = flags.Contains('u', StringComparison.Ordinal);
    private bool extended = flags.Contains('x', StringComparison.Ordinal);
    private int at;
    private int groups;

    // Where the last thing that can be repeated begins in the output.
    private int atom;

    private ReadOnlySpan<char> Rest => source.AsSpan(at);

    public string Translate()
    {
        while (at < source.Length)
        {
            Next();
        }

        return flags.Contains('A', StringComparison.Ordinal) ? $@"\A(?:{output})" : output.ToString();
    }

    private void Next()
    {
        if (extended && (char.IsWhiteSpace(source[at]) || source[at] == '#'))
        {
            at += source[at] != '#' ? 1 : Rest.IndexOf('\n') is >= 0 and var lineEnd ? lineEnd : Rest.Length;
        }
        else if (Take(Quantifier()) is { } quantifier)
        {
            output.Append(quantifier.Value);
            _ = Take("+") ? output.Insert(atom, "(?>").Append(')') : output.Append(Take("?") ? "?" : "");
        }
        else if (Take(")"))
        {
            atom = openGroups.TryPop(out var start) ? start : throw new FormatException("a ) has no (");
            output.Append(')');
        }
        else
        {
            atom = output.Length;
            output.Append(Atom());
        }
    }

    private string Atom() =>
        Take(Reference()) is { } reference ? $@"\k<{NumberOf(reference.Groups["name"].Value)}>"
        : Take(Quoted()) is { } quoted ? string.Concat(quoted.Groups[1].Value.EnumerateRunes().Select(rune => Range(rune.Value, rune.Value)))
        : Take("(") ? Group()
        : Take("[") ? Class()
        : Take("$") ? flags.Contains('D', StringComparison.Ordinal) && !flags.Contains('m', StringComparison.Ordinal) ? @"\z" : "$"
        : source[at] is '.' or '^' or '|' ? source[at++].ToString()
        : Set() is var (set, negated) ? $"[{(negated ? "^" : "")}{set}]"
        : Take(Assertion()) is { } assertion ? AssertionFor(assertion.Value)
        : Character() is var code ? Range(code, code) : "";

    private string Group()
    {
        openGroups.Push(atom);
        if (Take(GroupName()) is { } named)
        {
            // .NET numbers named groups last, PCRE in order; so names become numbers.
            groupNumbers[named.Groups[1].Value] = ++groups;
            return "(";
        }

        if (Take(GroupKind()) is { } kind)
        {
            var switches = kind.Groups["switches"].Value.Split('-');
            extended = switches[0].Contains('x', StringComparison.Ordinal) || (extended && !(switches is [_, var off] && off.Contains('x', StringComparison.Ordinal)));
            return kind.Value.StartsWith("?#", StringComparison.Ordinal) ? "(?:" : $"({kind.Value}";
        }

        groups++;
        return Rest is ['?' or '*', ..] ? throw new FormatException("recursion, conditions and verbs are not supported") : "(";
    }

    private string Class()
    {
        var (negated, members, complements) = (Take("^"), new StringBuilder(), new List<string>());
        for (var first = true; first || !Take("]"); first = false)
        {
            var posix = Take(PosixClass());
            if ((posix is null ? Set() : (CharacterSets.OfPosixName(posix.Groups[2].Value, unicode), posix.Groups[1].Length > 0)) is var (set, complement))
            {
                members.Append(complement ? "" : set);
                complements.AddRange(complement ? [$"[^{set}]"] : []);
                continue;
            }

            var from = Character();
            var isRange = Rest is ['-', not ']', ..] && !SetEscape().IsMatch(Rest[1..]) && Take("-");
            members.Append(Range(from, isRange ? Character() : from));
        }

        // .NET can't put the complement of a list inside a class, so [a\D] becomes a choice.
        var choices = string.Join('|', members.Length > 0 ? complements.Append($"[{members}]") : complements);
        return complements.Count == 0 ? $"[{(negated ? "^" : "")}{members}]" : negated ? $@"(?:(?!{choices})[\s\S])" : $"(?>{choices})";
    }

    private (string Set, bool Negated)? Set()
    {
        if (Take(SetEscape()) is not { } escape)
        {
            return null;
        }

        var letter = escape.Value[1];
        return letter is 'p' or 'P'
            ? (CharacterSets.OfProperty(escape.Groups["name"].Value), letter == 'P' != escape.Groups["not"].Success)
            : (CharacterSets.OfEscape(char.ToLowerInvariant(letter), unicode)!, char.IsUpper(letter));
    }

    private string AssertionFor(string escape)
    {
        const string Word = "[A-Za-z0-9_]";
        return escape[1] switch
        {
            'b' when !unicode => $"(?:(?<={Word})(?!{Word})|(?<!{Word})(?={Word}))",
            'B' when !unicode => $"(?:(?<={Word})(?={Word})|(?<!{Word})(?!{Word}))",
            'R' => @"(?>\r\n|[\n-\r\u0085\u2028\u2029])",
            'N' => @"[^\n]",
            'X' => @"(?>\P{M}\p{M}*)",
            'K' or 'E' => "(?:)",
            _ => escape,
        };
    }

    private int Character()
    {
        if (Take(CodeEscape()) is { } escape)
        {
            var code = escape.Groups["hex"].Success ? Convert.ToInt32(escape.Groups["hex"].Value, 16) : Convert.ToInt32(escape.Groups["octal"].Value, 8);
            return Rune.IsValid(code) ? code : throw new FormatException("a character code is out of range");
        }

        var escaped = Take(@"\");
        if (at == source.Length || !Rune.TryGetRuneAt(source, at, out var rune))
        {
            throw new FormatException("it ends too early");
        }

        at += rune.Utf16SequenceLength;
        return !escaped || !rune.IsAscii || !Rune.IsLetterOrDigit(rune) ? rune.Value
            : "abefnrt".IndexOf((char)rune.Value, StringComparison.Ordinal) is >= 0 and var control ? "\a\b\e\f\n\r\t"[control]
            : throw new FormatException($@"\{rune} is not a known escape");
    }

    private string Range(int from, int to)
    {
        if (from > to)
        {
            throw new FormatException("a range is in reverse order");
        }

        // Surrogates are stand-ins, so a plain range steps over them.
        (int From, int To)[] parts = [(from, Math.Min(to, 0xd7ff)), (Math.Max(from, 0xe000), Math.Min(to, 0xffff)), to < AstralMap.First ? (1, 0) : astral.Name(Math.Max(from, AstralMap.First), to)];
        return string.Concat(parts.Where(part => part.From <= part.To).Select(part => part.From == part.To ? Escape(part.From) : $"{Escape(part.From)}-{Escape(part.To)}"));

        static string Escape(int code) => char.IsAsciiLetter((char)code) ? $"{(char)code}" : string.Create(CultureInfo.InvariantCulture, $@"\u{code:x4}");
    }

    private string NumberOf(string name) => (int.TryParse(name, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number)
        ? number < 0 ? groups + 1 + number : number
        : groupNumbers.TryGetValue(name, out number) ? number : throw new FormatException("a reference names no earlier group")).ToString(CultureInfo.InvariantCulture);

    private bool Take(string text)
    {
        var found = Rest.StartsWith(text);
        at += found ? text.Length : 0;
        return found;
    }

    private Match? Take(Regex token)
    {
        var match = token.Match(source, at);
        at += match.Length;
        return match.Success ? match : null;
    }

    [GeneratedRegex(@"\G([*+?]|\{[0-9]+(,[0-9]*)?\})")]
    private static partial Regex Quantifier();

    [GeneratedRegex(@"\G(\\(?<name>[1-9][0-9]?)|\\g(?<name>[0-9]+)|\\[gk]\{(?<name>-?\w+)\}|\\k[<'](?<name>\w+)[>']|\(\?P=(?<name>\w+)\))")]
    private static partial Regex Reference();

    [GeneratedRegex(@"\G\\Q(.*?)(\\E|\z)", RegexOptions.Singleline)]
    private static partial Regex Quoted();

    [GeneratedRegex(@"\G\?P?[<']([A-Za-z_]\w*)[>']")]
    private static partial Regex GroupName();

    [GeneratedRegex(@"\G\?([=!>]|<[=!]|#[^)]*|(?<switches>[imsx]*(-[imsx]+)?)(:|(?=\))))")]
    private static partial Regex GroupKind();

    [GeneratedRegex(@"\G\[:(\^?)([a-z]+):\]")]
    private static partial Regex PosixClass();

    [GeneratedRegex(@"\G\\([dDwWsShHvV]|[pP]((?<name>[A-Z])|\{(?<not>\^)?(?<name>[^}]+)\}))")]
    private static partial Regex SetEscape();

    [GeneratedRegex(@"\G\\[bBAzZGRNXKE]")]
    private static partial Regex Assertion();

    [GeneratedRegex(@"\G\\(x\{(?<hex>[0-9A-Fa-f]{1,6})\}|x(?<hex>[0-9A-Fa-f]{1,2})|(?<octal>0[0-7]{0,2}|[1-3][0-7]{2}))")]
    private static partial Regex CodeEscape();
}
