using FormState.Api.Forms.Definitions;
using FormState.Api.Http;
using FormState.Api.Http.Input;
using FormState.Contracts.Forms;

namespace FormState.Api.Forms.Submissions;

/// <summary>Laravel Precognition: a submission that is only checked.</summary>
internal static class Precognition
{
    public const string Header = "Precognition";
    public const string OnlyHeader = "Precognition-Validate-Only";

    public static bool IsAsked(HttpRequest request) => request.Headers[Header].ToString().Trim().Equals("true", StringComparison.OrdinalIgnoreCase);

    /// <summary>The client refuses any reply without this header, errors included.</summary>
    public static void MarkReply(HttpContext http)
    {
        http.Response.Headers.Append("Vary", Header);
        if (IsAsked(http.Request))
        {
            http.Response.Headers[Header] = "true";
        }
    }

    public static IResult Success(HttpResponse response)
    {
        response.Headers["Precognition-Success"] = "true";
        return Results.NoContent();
    }

    /// <summary>Which fields to check: those named, or all. A file field is checked only where a file came.</summary>
    public static Func<string[], bool> Selection(HttpRequest request, Form form, JsonMap sent, Limits limits)
    {
        var named = request.Headers.TryGetValue(OnlyHeader, out var header) ? new Validation.Paths.PathIndex<string>() : null;
        foreach (var name in header.ToString().Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        {
            // A part of a value, such as stay.start, stands for its field.
            string[] keys = [.. FieldTree.Split(name, limits)];
            named!.Add(form.FieldAt(keys) is { Type: not FieldType.Repeater } field ? keys[..field.Path.Keys.Length] : keys, name);
        }

        return path => (named is null || named.Find(path) is not null)
            && (form.FieldAt(path)?.Type != FieldType.File || !Validation.Values.ValueFacts.IsEmpty(path.Aggregate((JsonData?)sent, (data, key) => data?.Find(key))));
    }
}
