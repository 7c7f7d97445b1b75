using System.Globalization;

namespace FormState.Api.Http.Errors;

/// <summary>Pieces of error messages, the same under any server culture.</summary>
internal static class Wording
{
    private const int MostEchoed = 80;

    public static string Number(long number) => number.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(long count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string Bytes(long bytes) => bytes % (1 << 20) == 0 ? $"{Number(bytes >> 20)} MiB" : Count(bytes, "byte");

    public static string Shorten(string text, int most = MostEchoed) =>
        text.Length <= most ? text : $"{text[..(char.IsHighSurrogate(text[most - 1]) ? most - 1 : most)]}…";

    public static string Quote(string text) => $"`{Shorten(text)}`";

    /// <summary>A sentence that offers the known name nearest to a wrong one.</summary>
    public static string Suggest(string wrong, IEnumerable<string> known)
    {
        var typed = Shorten(wrong).ToLowerInvariant();
        return known.MinBy(name => EditDistance(typed, name.ToLowerInvariant())) is { } nearest ? $"Did you mean `{nearest}`?" : "None is expected here.";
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
                var best = Math.Min(replace, Math.Min(cost[row - 1, column], cost[row, column - 1]) + 1);
                var swapped = row > 1 && column > 1 && left[row - 1] == right[column - 2] && left[row - 2] == right[column - 1];
                cost[row, column] = swapped ? Math.Min(best, cost[row - 2, column - 2] + 1) : best;
            }
        }

        return cost[left.Length, right.Length];
    }
}
