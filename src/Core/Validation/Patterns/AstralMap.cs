using System.Globalization;
using System.Text;
using FormState.Core.Budgets;

namespace FormState.Core.Validation.Patterns;

/// <summary>
/// .NET's engine sees a character beyond U+FFFF as two, and PCRE as one. So each such character, in the pattern and in
/// the text, is replaced by a single stand-in. One that the pattern names gets a lone surrogate, which no valid text
/// has. Any other gets a rare character of its Unicode category, so that \p{L} still matches a letter.
/// </summary>
internal sealed class AstralMap
{
    public const int FirstAstral = 0x10000;
    private const int FirstStandIn = 0xd800;
    private const int MaxEdges = 2_000;
    private const int RarePerCategory = 64;

    private static readonly Lazy<Dictionary<UnicodeCategory, char[]>> RareByCategory = new(ListRareCharacters);

    private readonly List<(int From, int To)> ranges = [];

    // The sorted codes at which a named range starts, or has just ended. The pattern can't tell apart the characters
    // between two edges, so they share a stand-in.
    private readonly List<int> edges = [];

    /// <summary>Notes a range that the pattern names, and gives the range of its stand-ins.</summary>
    public (char From, char To) AddRange(int from, int to)
    {
        Work.Spend(ranges.Count / 8);
        if (!ranges.Contains((from, to)))
        {
            ranges.Add((from, to));
            AddEdge(from);
            AddEdge(to + 1);
        }

        if (edges.Count > MaxEdges)
        {
            throw new FormatException("too many characters beyond U+FFFF");
        }

        return (StandInFor(from), StandInFor(to));
    }

    /// <summary>The text with one char for each character.</summary>
    public string Narrow(string text)
    {
        if (!text.AsSpan().ContainsAnyInRange('\ud800', '\udfff'))
        {
            return text;
        }

        var narrow = new StringBuilder(text.Length);
        var isNamedByInterval = new bool?[edges.Count + 1];
        foreach (var rune in text.EnumerateRunes())
        {
            if (rune.IsBmp)
            {
                narrow.Append((char)rune.Value);
                continue;
            }

            var interval = IntervalOf(rune.Value);
            isNamedByInterval[interval] ??= IsNamed(rune.Value);
            narrow.Append(isNamedByInterval[interval] == true ? StandInFor(rune.Value) : RareCharacterLike(rune));
        }

        return narrow.ToString();
    }

    private static Dictionary<UnicodeCategory, char[]> ListRareCharacters() =>
        Enumerable
            .Range(0x100, FirstAstral - 0x100)
            .Select(code => (char)code)
            .GroupBy(char.GetUnicodeCategory)
            .ToDictionary(category => category.Key, category => category.TakeLast(RarePerCategory).ToArray());

    private static char RareCharacterLike(Rune rune)
    {
        var rare = RareByCategory.Value[Rune.GetUnicodeCategory(rune)];
        return rare[rune.Value % rare.Length];
    }

    private void AddEdge(int code)
    {
        var index = edges.BinarySearch(code);
        if (index < 0)
        {
            edges.Insert(~index, code);
        }
    }

    private bool IsNamed(int code) => ranges.Exists(range => code >= range.From && code <= range.To);

    /// <summary>How many edges lie at or below a code.</summary>
    private int IntervalOf(int code)
    {
        var index = edges.BinarySearch(code);
        return index >= 0 ? index + 1 : ~index;
    }

    private char StandInFor(int code) => (char)(FirstStandIn + IntervalOf(code));
}
