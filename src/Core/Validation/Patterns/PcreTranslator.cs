using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace FormState.Core.Validation.Patterns;

/// <summary>
/// Rewrites a PCRE pattern in .NET's syntax: its groups, repeats, references and assertions here, and its characters in
/// <see cref="CharacterTranslator"/>. Both throw <see cref="FormatException"/> for what can't be rewritten.
/// </summary>
internal sealed partial class PcreTranslator
{
    private const string AsciiWord = "[A-Za-z0-9_]";

    // The engine looks at its timeout only when it backtracks or looks around, so a loop that does neither could run
    // for minutes. This look-ahead always holds.
    private const string TimeoutCheck = @"(?!\z[\s\S])";

    private readonly StringBuilder output = new();
    private readonly Stack<int> openGroupStarts = new();
    private readonly Dictionary<string, int> groupNumbers = [];
    private readonly PatternScanner scanner;
    private readonly CharacterTranslator characters;
    private readonly string flags;
    private bool ignoresWhiteSpace;
    private int groupCount;

    // Where the last thing that can be repeated begins in the output.
    private int atomStart;
    private bool isAtomOneCharacter;

    public PcreTranslator(string source, string flags, AstralMap astral)
    {
        this.flags = flags;
        scanner = new PatternScanner(source);
        characters = new CharacterTranslator(scanner, HasFlag('u'), astral);
        ignoresWhiteSpace = HasFlag('x');
    }

    public string Translate()
    {
        while (!scanner.AtEnd)
        {
            TranslateNext();
        }

        return HasFlag('A') ? $@"\A(?:{output})" : output.ToString();
    }

    private bool HasFlag(char flag) => flags.Contains(flag, StringComparison.Ordinal);

    private void TranslateNext()
    {
        if (ignoresWhiteSpace && char.IsWhiteSpace(scanner.Rest[0]))
        {
            scanner.Skip(1);
        }
        else if (ignoresWhiteSpace && scanner.Rest[0] == '#')
        {
            SkipComment();
        }
        else if (scanner.TryTake(Quantifier(), out var quantifier))
        {
            AppendQuantifier(quantifier.Value);
        }
        else if (scanner.TryTake(")"))
        {
            CloseGroup();
        }
        else
        {
            atomStart = output.Length;
            var atom = ReadAtom();
            isAtomOneCharacter =
                !atom.StartsWith('(')
                && !atom.StartsWith(@"\k", StringComparison.Ordinal)
                && !Assertion().IsMatch(atom)
                && atom is not ("^" or "$");
            output.Append(atom);
        }
    }

    private void SkipComment()
    {
        var lineEnd = scanner.Rest.IndexOf('\n');
        scanner.Skip(lineEnd < 0 ? scanner.Rest.Length : lineEnd);
    }

    private void AppendQuantifier(string quantifier)
    {
        if (!isAtomOneCharacter && CanBeRepeated())
        {
            output.Insert(atomStart, $"(?:{TimeoutCheck}").Append(')');
        }

        // A second quantifier is left for the engine to refuse.
        isAtomOneCharacter = true;
        output.Append(quantifier);
        if (scanner.TryTake("+"))
        {
            // .NET has no possessive repeats, but a++ means the same as (?>a+).
            output.Insert(atomStart, "(?>").Append(')');
        }
        else if (scanner.TryTake("?"))
        {
            output.Append('?');
        }
    }

    /// <summary>False at the start of the pattern or of a group, and after a switch such as (?i).</summary>
    private bool CanBeRepeated()
    {
        var isGroupOpen = openGroupStarts.TryPeek(out var start) && start == atomStart;
        return output.Length > atomStart
            && !isGroupOpen
            && !LoneSwitch().IsMatch(output.ToString(atomStart, Math.Min(output.Length - atomStart, 16)));
    }

    private void CloseGroup()
    {
        if (openGroupStarts.Count == 0)
        {
            throw new FormatException("a ) has no (");
        }

        atomStart = openGroupStarts.Pop();
        isAtomOneCharacter = false;
        output.Append(')');
    }

    private string ReadAtom()
    {
        if (scanner.TryTake(Reference(), out var reference))
        {
            return FormattableString.Invariant($@"\k<{GroupNumberOf(reference.Groups["name"].Value)}>");
        }

        if (scanner.TryTake(Quoted(), out var quoted))
        {
            return characters.Literal(quoted.Groups[1].Value);
        }

        if (scanner.TryTake("("))
        {
            return OpenGroup();
        }

        if (scanner.TryTake("["))
        {
            return characters.ReadClass();
        }

        if (scanner.TryTake("$"))
        {
            // With D, a $ no longer matches before a final line end.
            return HasFlag('D') && !HasFlag('m') ? @"\z" : "$";
        }

        if (scanner.Rest[0] is '.' or '^' or '|')
        {
            return scanner.TakeRune().ToString();
        }

        if (scanner.TryTake(Assertion(), out var assertion))
        {
            return TranslateAssertion(assertion.Value);
        }

        return characters.ReadSetOrCharacter();
    }

    private string OpenGroup()
    {
        openGroupStarts.Push(atomStart);
        if (scanner.TryTake(GroupName(), out var named))
        {
            // .NET numbers named groups last, and PCRE in order. So names become numbers.
            groupCount++;
            groupNumbers[named.Groups[1].Value] = groupCount;
            return "(";
        }

        if (scanner.TryTake(GroupKind(), out var kind))
        {
            ApplySwitches(kind.Groups["switches"].Value);
            var isComment = kind.Value.StartsWith("?#", StringComparison.Ordinal);
            return isComment ? "(?:" : $"({kind.Value}";
        }

        if (scanner.Rest is ['?' or '*', ..])
        {
            throw new FormatException("recursion, conditions and verbs are not supported");
        }

        groupCount++;
        return "(";
    }

    /// <summary>Follows the x in (?x) and (?-x). .NET's engine sees to the other switches.</summary>
    private void ApplySwitches(string switches)
    {
        var parts = switches.Split('-');
        if (parts[0].Contains('x', StringComparison.Ordinal))
        {
            ignoresWhiteSpace = true;
        }
        else if (parts.Length > 1 && parts[1].Contains('x', StringComparison.Ordinal))
        {
            ignoresWhiteSpace = false;
        }
    }

    private string TranslateAssertion(string escape) =>
        escape[1] switch
        {
            'b' when !HasFlag('u') => $"(?:(?<={AsciiWord})(?!{AsciiWord})|(?<!{AsciiWord})(?={AsciiWord}))",
            'B' when !HasFlag('u') => $"(?:(?<={AsciiWord})(?={AsciiWord})|(?<!{AsciiWord})(?!{AsciiWord}))",
            'R' => @"(?>\r\n|[\n-\r\u0085\u2028\u2029])",
            'N' => @"[^\n]",
            'X' => @"(?>\P{M}\p{M}*)",
            'K' or 'E' => "(?:)",
            _ => escape,
        };

    /// <summary>A reference gives a name, a number, or a negative number that counts back from here.</summary>
    private int GroupNumberOf(string reference)
    {
        if (int.TryParse(reference, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number))
        {
            return number < 0 ? groupCount + 1 + number : number;
        }

        return groupNumbers.TryGetValue(reference, out var named)
            ? named
            : throw new FormatException("a reference names no earlier group");
    }

    [GeneratedRegex(@"\G([*+?]|\{[0-9]+(,[0-9]*)?\})")]
    private static partial Regex Quantifier();

    // \1, \g1, \g{-1}, \k{name}, \k<name> and (?P=name).
    [GeneratedRegex(
        @"\G(\\(?<name>[1-9][0-9]?)|\\g(?<name>[0-9]+)|\\[gk]\{(?<name>-?\w+)\}"
            + @"|\\k[<'](?<name>\w+)[>']|\(\?P=(?<name>\w+)\))"
    )]
    private static partial Regex Reference();

    [GeneratedRegex(@"\G\\Q(.*?)(\\E|\z)", RegexOptions.Singleline)]
    private static partial Regex Quoted();

    [GeneratedRegex(@"\G\?P?[<']([A-Za-z_]\w*)[>']")]
    private static partial Regex GroupName();

    // Look-arounds, atomic groups, comments, and switches such as (?i) and (?i:…).
    [GeneratedRegex(@"\G\?([=!>]|<[=!]|#[^)]*|(?<switches>[imsx]*(-[imsx]+)?)(:|(?=\))))")]
    private static partial Regex GroupKind();

    [GeneratedRegex(@"\G\\[bBAzZGRNXKE]")]
    private static partial Regex Assertion();

    [GeneratedRegex(@"^\(\?[-imsx]*\)")]
    private static partial Regex LoneSwitch();
}
