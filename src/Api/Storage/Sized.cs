using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Storage;

/// <summary>A row's key, with the bytes that working on that row would touch.</summary>
internal sealed record Sized<TKey>(TKey Key, long Bytes);

internal static class SizedQueries
{
    /// <summary>The keys of the first rows, up to the one with which their bytes reach the bound.</summary>
    public static async Task<List<TKey>> TakeUpToAsync<TKey>(
        this IQueryable<Sized<TKey>> rows,
        int maxRows,
        long maxBytes,
        CancellationToken cancel
    )
    {
        var keys = new List<TKey>();
        var bytes = 0L;
        foreach (var row in await rows.Take(maxRows).ToListAsync(cancel))
        {
            keys.Add(row.Key);
            bytes += row.Bytes;
            if (bytes >= maxBytes)
            {
                break;
            }
        }

        return keys;
    }
}
