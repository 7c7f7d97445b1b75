using System.Globalization;

namespace FormState.Core.Errors;

/// <summary>Pieces of error messages, the same under any server culture.</summary>
internal static class Wording
{
    private const int MaxEchoedLength = 80;
    private const int Mebibyte = 1 << 20;

    public static string Number(long number) => number.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(long count, string noun) => count == 1 ? $"1 {noun}" : $"{Number(count)} {noun}s";

    public static string Bytes(long bytes) =>
        bytes % Mebibyte == 0 ? $"{Number(bytes / Mebibyte)} MiB" : Count(bytes, "byte");

    /// <summary>Cuts a long text, but never between the two halves of a character.</summary>
    public static string Shorten(string text, int maxLength = MaxEchoedLength)
    {
        if (text.Length <= maxLength)
        {
            return text;
        }

        var length = char.IsHighSurrogate(text[maxLength - 1]) ? maxLength - 1 : maxLength;
        return $"{text[..length]}…";
    }

    public static string Quote(string text) => $"`{Shorten(text)}`";

    /// <summary>A sentence that offers the known name nearest to a wrong one.</summary>
    public static string Suggest(string wrong, IEnumerable<string> known)
    {
        var typed = Shorten(wrong).ToLowerInvariant();
        var nearest = known.MinBy(name => EditDistance(typed, name.ToLowerInvariant()));
        return nearest is null ? "None is expected here." : $"Did you mean `{nearest}`?";
    }

    // Two swapped letters count as one edit, since that is the commonest typo.
    private static int EditDistance(string left, string right)
    {
        var cost = new int[left.Length + 1, right.Length + 1];
        for (var row = 0; row <= left.Length; row++)
        {
            for (var column = 0; column <= right.Length; column++)
            {
                if (row == 0 || column == 0)
                {
                    cost[row, column] = row + column;
                    continue;
                }

                var replace = cost[row - 1, column - 1] + (left[row - 1] == right[column - 1] ? 0 : 1);
                var insertOrDelete = Math.Min(cost[row - 1, column], cost[row, column - 1]) + 1;
                var best = Math.Min(replace, insertOrDelete);
                var swapped =
                    row > 1 && column > 1 && left[row - 1] == right[column - 2] && left[row - 2] == right[column - 1];
                cost[row, column] = swapped ? Math.Min(best, cost[row - 2, column - 2] + 1) : best;
            }
        }

        return cost[left.Length, right.Length];
    }
}
