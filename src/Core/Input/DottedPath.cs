using System.Text;
using FormState.Core.Budgets;

namespace FormState.Core.Input;

/// <summary>Paths such as box.width, in which a backslash makes the next dot part of the key.</summary>
internal static class DottedPath
{
    /// <summary>The keys, or null where there are more than <paramref name="maxKeys"/>.</summary>
    public static string[]? Split(string path, int maxKeys)
    {
        Work.Spend(5 + (path.Length / 2), bytes: 200 + (8L * path.Length));
        var keys = new List<string>();
        var key = new StringBuilder();
        for (var index = 0; index < path.Length && keys.Count < maxKeys; index++)
        {
            if (path[index] == '.')
            {
                keys.Add(key.ToString());
                key.Clear();
                continue;
            }

            if (path.AsSpan(index).StartsWith(@"\."))
            {
                index++;
            }

            key.Append(path[index]);
        }

        return keys.Count < maxKeys ? [.. keys, key.ToString()] : null;
    }
}
