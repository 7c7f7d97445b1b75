using FormState.Core.Budgets;

namespace FormState.Core.Input;

/// <summary>
/// Reads a field's name into its keys, wherever it comes. Dots and brackets mix freely: rooms[0].beds, rooms[0][beds]
/// and rooms.0.beds are the same. Inside brackets a dot is part of the key.
/// </summary>
internal static class FieldPath
{
    /// <summary>The key of tags[], which stands for "one more entry".</summary>
    public const string Append = "";

    /// <summary>
    /// Nothing of a name is dropped: from a bracket that never closes, or past the limit for depth, the rest is one
    /// key.
    /// </summary>
    public static string[] Parse(string name, Limits limits)
    {
        Work.Spend(3 + (name.Length / 4));
        var keys = new List<string>();
        var rest = TakeBareKey(name, keys);
        while (!rest.IsEmpty)
        {
            var closing = rest[0] == '[' ? FindClosingBracket(rest) : 0;
            if (closing < 0 || keys.Count >= limits.Depth)
            {
                keys.Add(rest.ToString());
                break;
            }

            if (rest[0] == '.')
            {
                rest = TakeBareKey(rest[1..], keys);
                continue;
            }

            keys.Add(Unquote(rest[1..closing]).ToString());
            rest = rest[(closing + 1)..];
        }

        return [.. keys];
    }

    /// <summary>For a name that points at a field: rooms[][size.width] gives rooms, *, size and width.</summary>
    public static string[] ParsePattern(string name, Limits limits) =>
        [
            .. Parse(name, limits)
                .SelectMany(key => key.Split('.', limits.Depth))
                .Select(key => key == Append ? "*" : key),
        ];

    private static ReadOnlySpan<char> TakeBareKey(ReadOnlySpan<char> text, List<string> keys)
    {
        var separator = text.IndexOfAny('.', '[');
        var length = separator < 0 ? text.Length : separator;
        keys.Add(text[..length].ToString());
        return text[length..];
    }

    /// <summary>
    /// The bracket that ends the key, or -1. Brackets inside it pair up if they can, as in filter[rooms[0][view]].
    /// </summary>
    private static int FindClosingBracket(ReadOnlySpan<char> text)
    {
        Work.Spend(1 + (text.Length / 16));
        var firstPossible = -1;
        var open = 0;
        for (var index = 0; index < text.Length; index++)
        {
            if (text[index] == '[')
            {
                open++;
            }

            if (text[index] != ']')
            {
                continue;
            }

            open--;
            if (text[(index + 1)..] is not ([] or ['[' or '.', ..]))
            {
                continue;
            }

            if (open <= 0)
            {
                return index;
            }

            if (firstPossible < 0)
            {
                firstPossible = index;
            }
        }

        return firstPossible;
    }

    // Spring writes a map's keys as prices['EUR'].
    private static ReadOnlySpan<char> Unquote(ReadOnlySpan<char> key) =>
        key is ['\'', _, .., '\''] or ['"', _, .., '"'] ? key[1..^1] : key;
}
