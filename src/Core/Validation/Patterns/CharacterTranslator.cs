using System.Text;
using System.Text.RegularExpressions;

namespace FormState.Core.Validation.Patterns;

/// <summary>
/// Rewrites the parts of a PCRE pattern that match one character: literals, escapes, sets and classes.
/// </summary>
internal sealed partial class CharacterTranslator(PatternScanner scanner, bool unicode, AstralMap astral)
{
    private const int LastBeforeSurrogates = 0xd7ff;
    private const int FirstAfterSurrogates = 0xe000;

    public string Literal(string text) =>
        string.Concat(text.EnumerateRunes().Select(rune => Range(rune.Value, rune.Value)));

    public string ReadSetOrCharacter()
    {
        if (ReadEscapedSet() is { } set)
        {
            return set.ToClass();
        }

        var code = ReadCharacter();
        return Range(code, code);
    }

    /// <summary>Reads a class from just after its [.</summary>
    public string ReadClass()
    {
        var isNegated = scanner.TryTake("^");
        var members = new StringBuilder();
        var negatedSets = new List<string>();

        // A ] in first place is a member, so the end is looked for only after one.
        do
        {
            var set = ReadPosixSet() ?? ReadEscapedSet();
            if (set is null)
            {
                members.Append(ReadRange());
            }
            else if (set.IsNegated)
            {
                negatedSets.Add(set.ToClass());
            }
            else
            {
                members.Append(set.Members);
            }
        } while (!scanner.TryTake("]"));

        if (negatedSets.Count == 0)
        {
            return new CharacterSet(members.ToString(), isNegated).ToClass();
        }

        // .NET can't put the complement of a list inside a class, so [a\D] becomes a choice: [^0-9]|[a].
        var choices = string.Join('|', members.Length > 0 ? negatedSets.Append($"[{members}]") : negatedSets);
        return isNegated ? $@"(?:(?!{choices})[\s\S])" : $"(?>{choices})";
    }

    private static string Escape(int code) =>
        char.IsAsciiLetter((char)code) ? $"{(char)code}" : FormattableString.Invariant($@"\u{code:x4}");

    /// <summary>Empty where the range is.</summary>
    private static string WriteRange(int from, int to)
    {
        if (from > to)
        {
            return "";
        }

        return from == to ? Escape(from) : $"{Escape(from)}-{Escape(to)}";
    }

    private static char ControlCharacter(Rune letter) =>
        letter.Value switch
        {
            'a' => '\a',
            'b' => '\b',
            'e' => '\e',
            'f' => '\f',
            'n' => '\n',
            'r' => '\r',
            't' => '\t',
            _ => throw new FormatException($@"\{letter} is not a known escape"),
        };

    private static int ParseCode(Match escape)
    {
        var hex = escape.Groups["hex"];
        var code = hex.Success ? Convert.ToInt32(hex.Value, 16) : Convert.ToInt32(escape.Groups["octal"].Value, 8);
        return Rune.IsValid(code) ? code : throw new FormatException("a character code is out of range");
    }

    private CharacterSet? ReadPosixSet()
    {
        if (!scanner.TryTake(PosixClass(), out var posix))
        {
            return null;
        }

        return new CharacterSet(
            CharacterSets.ForPosixName(posix.Groups["name"].Value, unicode),
            posix.Groups["not"].Success
        );
    }

    private CharacterSet? ReadEscapedSet()
    {
        if (!scanner.TryTake(SetEscape(), out var escape))
        {
            return null;
        }

        // A capital negates the set, as in \D. In \P{^L}, the ^ negates it again.
        var letter = char.ToLowerInvariant(escape.Value[1]);
        var isNegated = char.IsUpper(escape.Value[1]) ^ escape.Groups["not"].Success;
        var members =
            letter == 'p'
                ? CharacterSets.ForProperty(escape.Groups["name"].Value)
                : CharacterSets.ForEscape(letter, unicode);
        return new CharacterSet(members, isNegated);
    }

    /// <summary>Reads a-z or a single character. In [a-] and [a-\d], the hyphen is a member of its own.</summary>
    private string ReadRange()
    {
        var from = ReadCharacter();
        var isRange = scanner.Rest is ['-', not ']', ..] && !SetEscape().IsMatch(scanner.Rest[1..]);
        if (!isRange)
        {
            return Range(from, from);
        }

        scanner.Skip(1);
        return Range(from, ReadCharacter());
    }

    private int ReadCharacter()
    {
        if (scanner.TryTake(CodeEscape(), out var escape))
        {
            return ParseCode(escape);
        }

        var isEscaped = scanner.TryTake(@"\");
        var rune = scanner.TakeRune();
        return isEscaped && rune.IsAscii && Rune.IsLetterOrDigit(rune) ? ControlCharacter(rune) : rune.Value;
    }

    /// <summary>A range as the inside of a .NET class. Surrogates serve as stand-ins, so it steps over them.</summary>
    private string Range(int from, int to)
    {
        if (from > to)
        {
            throw new FormatException("a range is in reverse order");
        }

        var belowSurrogates = WriteRange(from, Math.Min(to, LastBeforeSurrogates));
        var aboveSurrogates = WriteRange(Math.Max(from, FirstAfterSurrogates), Math.Min(to, char.MaxValue));
        if (to < AstralMap.FirstAstral)
        {
            return belowSurrogates + aboveSurrogates;
        }

        var standIns = astral.AddRange(Math.Max(from, AstralMap.FirstAstral), to);
        return belowSurrogates + aboveSurrogates + WriteRange(standIns.From, standIns.To);
    }

    [GeneratedRegex(@"\G\[:(?<not>\^)?(?<name>[a-z]+):\]")]
    private static partial Regex PosixClass();

    [GeneratedRegex(@"\G\\([dDwWsShHvV]|[pP]((?<name>[A-Z])|\{(?<not>\^)?(?<name>[^}]+)\}))")]
    private static partial Regex SetEscape();

    [GeneratedRegex(
        @"\G\\(x\{(?<hex>[0-9A-Fa-f]{1,6})\}|x(?<hex>[0-9A-Fa-f]{1,2})|(?<octal>0[0-7]{0,2}|[1-3][0-7]{2}))"
    )]
    private static partial Regex CodeEscape();

    /// <param name="Members">The inside of a .NET class.</param>
    private sealed record CharacterSet(string Members, bool IsNegated)
    {
        public string ToClass() => IsNegated ? $"[^{Members}]" : $"[{Members}]";
    }
}
