using System.Globalization;
using System.Text;

namespace FormState.Api.Validation.Patterns;

/// <summary>
/// .NET's engine sees a character beyond U+FFFF as two, PCRE as one. So each is replaced by a single stand-in:
/// a lone surrogate where the pattern names it, else a rare character of the same Unicode category.
/// </summary>
internal sealed class AstralMap
{
    public const int First = 0x10000;
    private const int FirstStandIn = 0xd800;
    private const int MostEdges = 2_000;

    private static readonly Lazy<Dictionary<UnicodeCategory, char[]>> RareByCategory = new(() => Enumerable.Range(0x100, 0xff00)
        .Select(code => (char)code).GroupBy(char.GetUnicodeCategory).ToDictionary(category => category.Key, category => category.TakeLast(64).ToArray()));

    private readonly List<(int From, int To)> ranges = [];

    // Where a named range starts or ends. Characters between two edges are alike to the pattern.
    private readonly List<int> edges = [];

    /// <summary>Notes a range that the pattern names, and gives its stand-ins.</summary>
    public (char From, char To) Name(int from, int to)
    {
        if (!ranges.Contains((from, to)))
        {
            ranges.Add((from, to));
            edges.AddRange(new[] { from, to + 1 }.Except(edges).ToList());
            edges.Sort();
        }

        return edges.Count <= MostEdges ? (StandIn(from), StandIn(to)) : throw new FormatException("too many characters beyond U+FFFF");
    }

    public string Narrow(string text)
    {
        if (!text.AsSpan().ContainsAnyInRange('\ud800', '\udfff'))
        {
            return text;
        }

        var narrow = new StringBuilder(text.Length);
        var named = new bool?[edges.Count + 1];
        foreach (var rune in text.EnumerateRunes())
        {
            var code = rune.Value;
            narrow.Append(rune.IsBmp ? (char)code : (named[StandIn(code) - FirstStandIn] ??= IsNamed(code)) ? StandIn(code) : RareLike(rune));
        }

        return narrow.ToString();
    }

    private static char RareLike(Rune rune) => RareByCategory.Value[Rune.GetUnicodeCategory(rune)] is var rare ? rare[rune.Value % rare.Length] : default;

    private bool IsNamed(int code) => ranges.Exists(range => code >= range.From && code <= range.To);

    private char StandIn(int code) => (char)(FirstStandIn + (edges.BinarySearch(code) is var index && index >= 0 ? index + 1 : ~index));
}
