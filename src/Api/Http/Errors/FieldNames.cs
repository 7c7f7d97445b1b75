using System.Globalization;
using System.Text;

namespace FormState.Api.Http.Errors;

/// <summary>The names and ids that a path gets in an HTML form.</summary>
internal static class FieldNames
{
    public static string Join(string prefix, string path) => prefix.Length == 0 ? path : path.Length == 0 ? prefix : $"{prefix}.{path}";

    public static string HtmlName(IReadOnlyList<string> segments) =>
        string.Concat(segments.Select((segment, index) => index == 0 ? segment : $"[{segment}]"));

    /// <summary>Segments joined by hyphens. Spaces and punctuation are spelt out, since aria-describedby splits at spaces.</summary>
    public static string InputId(IReadOnlyList<string> segments)
    {
        var id = new StringBuilder();
        for (var index = 0; index < segments.Count; index++)
        {
            id.Append(index == 0 ? "" : "-");
            foreach (var character in segments[index])
            {
                _ = char.IsLetterOrDigit(character) || character is '_' or '-'
                    ? id.Append(character)
                    : id.Append(CultureInfo.InvariantCulture, $"_{(int)character:x}_");
            }
        }

        return id.ToString();
    }

    public static string ErrorId(string inputId) => $"{inputId}-error";

    /// <summary>The last segment that is a name, in plain words: "first name" for first_name and firstName.</summary>
    public static string Label(IEnumerable<string> segments) =>
        segments.LastOrDefault(IsName) is { } name && InWords(name) is { Length: > 0 } words ? words : "value";

    private static bool IsName(string segment) => segment != "*" && !segment.All(char.IsAsciiDigit) && !Guid.TryParse(segment, out _);

    private static string InWords(string name)
    {
        var words = new StringBuilder();
        for (var index = 0; index < name.Length; index++)
        {
            var character = name[index];
            var startsWord = index > 0 && char.IsUpper(character)
                && (!char.IsUpper(name[index - 1]) || (index + 1 < name.Length && char.IsLower(name[index + 1])));
            words.Append(startsWord ? " " : "").Append(character is '_' or '-' or '.' ? ' ' : char.ToLowerInvariant(character));
        }

        return string.Join(' ', words.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries));
    }
}
