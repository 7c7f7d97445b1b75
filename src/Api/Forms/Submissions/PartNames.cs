using System.Text.RegularExpressions;
using Microsoft.Net.Http.Headers;

namespace FormState.Api.Forms.Submissions;

/// <summary>The field name and file name of a multipart section.</summary>
internal static partial class PartNames
{
    /// <summary>The file name is null for text, and empty for a file input in which nothing was chosen.</summary>
    public static (string Name, string? FileName)? Read(string? disposition)
    {
        // The framework's parser refuses what browsers really send: a backslash before the closing quote, or a bare
        // name with brackets.
        var parameters = Parameter()
            .Matches(disposition ?? "")
            .DistinctBy(match => match.Groups["key"].Value, StringComparer.OrdinalIgnoreCase)
            .ToDictionary(
                match => match.Groups["key"].Value,
                match => Unescape(match.Groups["value"].Value),
                StringComparer.OrdinalIgnoreCase
            );
        if (!parameters.TryGetValue("name", out var name))
        {
            return null;
        }

        var encodedFileName = parameters.ContainsKey("filename*") ? ReadEncodedFileName(disposition) : null;
        return (name, encodedFileName ?? parameters.GetValueOrDefault("filename"));
    }

    private static string? ReadEncodedFileName(string? disposition)
    {
        return ContentDispositionHeaderValue.TryParse(disposition, out var parsed) ? parsed.FileNameStar.Value : null;
    }

    // Browsers write a quote as %22; curl and others as \".
    private static string Unescape(string value) =>
        value.Replace("%22", "\"", StringComparison.Ordinal).Replace("\\\"", "\"", StringComparison.Ordinal);

    [GeneratedRegex(
        """;\s*(?<key>[\w*]+)\s*=\s*("(?<value>.*?)"\s*(?=;|$)|(?<value>[^;]*))""",
        RegexOptions.Singleline | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Parameter();
}
