using System.Text;

namespace FormState.Api.Http.Input;

/// <summary>Paths such as box.width, in which a backslash makes the next dot part of the key.</summary>
internal static class DottedPath
{
    /// <summary>The keys, or null where there are more than <paramref name="most"/>.</summary>
    public static string[]? Split(string path, int most)
    {
        var (keys, key) = (new List<string>(), new StringBuilder());
        for (var index = 0; index < path.Length && keys.Count < most; index++)
        {
            if (path[index] == '.')
            {
                keys.Add(key.ToString());
                key.Clear();
            }
            else
            {
                key.Append(path.AsSpan(index).StartsWith(@"\.") ? path[++index] : path[index]);
            }
        }

        return keys.Count < most ? [.. keys, key.ToString()] : null;
    }

    public static string Escape(string key) => key.Replace(".", @"\.", StringComparison.Ordinal);
}
