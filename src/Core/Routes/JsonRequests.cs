using System.Net;
using System.Text;
using FormState.Core.Errors;
using FormState.Core.Input;

namespace FormState.Core.Routes;

/// <summary>What is checked of a request with a JSON body before that body is read.</summary>
internal static class JsonRequests
{
    public static Problem TooLarge(long limit) =>
        ProblemKind.PayloadTooLarge.Because($"The body is larger than the limit of {Wording.Bytes(limit)}.");

    /// <summary>Options in the query of a route that reads only a body would be silently ignored.</summary>
    /// <param name="query">Without its question mark.</param>
    public static Problem? ValidateNoQuery(string query, Limits limits)
    {
        if (query.Length == 0)
        {
            return null;
        }

        var faults = new Faults(limits.Violations);
        var names = query
            .Split('&', StringSplitOptions.RemoveEmptyEntries)
            .Select(pair => WebUtility.UrlDecode(pair.Split('=')[0]));
        foreach (var name in names.Distinct(StringComparer.OrdinalIgnoreCase))
        {
            faults.Add(name, "This route takes no query. Send its options in the JSON body.", "unknown");
        }

        return faults.Any ? faults.AsInvalidRequest() : null;
    }

    public static Result<Encoding> DeclaredEncoding(string? contentType)
    {
        if (contentType is null or "" or "application/json")
        {
            return BodyEncoding.StrictUtf8;
        }

        var parts = contentType.Split(';', StringSplitOptions.TrimEntries);
        if (!MayHoldJson(parts[0]))
        {
            return ProblemKind.UnsupportedMediaType.Because("Send the body as application/json.");
        }

        var charset = parts
            .Select(parameter => parameter.Split('=', 2, StringSplitOptions.TrimEntries))
            .FirstOrDefault(pair => pair.Length == 2 && pair[0].Equals("charset", StringComparison.OrdinalIgnoreCase));
        return Charsets.Find(charset?[1].Trim('"') ?? "");
    }

    /// <summary>A JSON type, or one that fetch or curl sends when it is told none.</summary>
    public static bool MayHoldJson(string mediaType) =>
        mediaType.EndsWith("+json", StringComparison.OrdinalIgnoreCase)
        || mediaType.ToLowerInvariant()
            is "application/json"
                or "text/json"
                or "text/plain"
                or "application/x-www-form-urlencoded";
}
