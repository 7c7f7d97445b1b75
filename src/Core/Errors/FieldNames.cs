using System.Globalization;
using System.Text;
using FormState.Core.Budgets;

namespace FormState.Core.Errors;

/// <summary>The names and ids that a path gets in an HTML form.</summary>
internal static class FieldNames
{
    public static string Join(string prefix, string path) =>
        prefix.Length == 0 || path.Length == 0 ? prefix + path : $"{prefix}.{path}";

    /// <summary>The path of a list's entry, such as operations.2.</summary>
    public static string Join(string prefix, int index) => Join(prefix, index.ToString(CultureInfo.InvariantCulture));

    public static string HtmlName(IReadOnlyList<string> segments) =>
        string.Concat(segments.Select((segment, index) => index == 0 ? segment : $"[{segment}]"));

    /// <summary>
    /// Segments joined by hyphens. Spaces and punctuation are spelt out, since aria-describedby splits at spaces.
    /// </summary>
    public static string InputId(IReadOnlyList<string> segments)
    {
        var id = new StringBuilder();
        for (var index = 0; index < segments.Count; index++)
        {
            if (index > 0)
            {
                id.Append('-');
            }

            Work.Spend(1 + (segments[index].Length / 2));
            foreach (var character in segments[index])
            {
                if (char.IsLetterOrDigit(character) || character is '_' or '-')
                {
                    id.Append(character);
                }
                else
                {
                    id.Append(CultureInfo.InvariantCulture, $"_{(int)character:x}_");
                }
            }
        }

        return id.ToString();
    }

    public static string ErrorId(string inputId) => $"{inputId}-error";

    /// <summary>The last segment that is a name, in plain words: "first name" for first_name and firstName.</summary>
    public static string Label(IEnumerable<string> segments)
    {
        var words = InWords(segments.LastOrDefault(IsName) ?? "");
        return words.Length > 0 ? words : "value";
    }

    private static bool IsName(string segment)
    {
        Work.Spend(4 + (segment.Length / 2));
        return segment != "*" && !segment.All(char.IsAsciiDigit) && !Guid.TryParse(segment, out _);
    }

    private static string InWords(string name)
    {
        var words = new StringBuilder();
        for (var index = 0; index < name.Length; index++)
        {
            var character = name[index];
            if (StartsWord(name, index))
            {
                words.Append(' ');
            }

            words.Append(character is '_' or '-' or '.' ? ' ' : char.ToLowerInvariant(character));
        }

        return string.Join(' ', words.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries));
    }

    // In "vatIDNumber", the I and the N start words.
    private static bool StartsWord(string name, int index)
    {
        if (index == 0 || !char.IsUpper(name[index]))
        {
            return false;
        }

        var beforeLowerCase = index + 1 < name.Length && char.IsLower(name[index + 1]);
        return !char.IsUpper(name[index - 1]) || beforeLowerCase;
    }
}
