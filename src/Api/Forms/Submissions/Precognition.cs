using FormState.Api.Http;
using FormState.Contracts.Forms;
using FormState.Core.Forms.Definitions;
using FormState.Core.Forms.Values;
using FormState.Core.Input;
using FormState.Core.Validation.Paths;
using FormState.Core.Validation.Values;

namespace FormState.Api.Forms.Submissions;

/// <summary>Laravel Precognition: a submission that is only checked.</summary>
internal static class Precognition
{
    public const string Header = "Precognition";
    public const string OnlyHeader = "Precognition-Validate-Only";

    public static bool IsAsked(HttpRequest request) =>
        request.Headers[Header].ToString().Trim().Equals("true", StringComparison.OrdinalIgnoreCase);

    /// <summary>The client refuses any reply without this header, errors included.</summary>
    public static void MarkReply(HttpContext http)
    {
        http.Response.Headers.Append("Vary", Header);
        if (IsAsked(http.Request))
        {
            http.Response.Headers[Header] = "true";
            http.Features.Set(new StoresNothing());
        }
    }

    public static IResult Success(HttpResponse response)
    {
        response.Headers["Precognition-Success"] = "true";
        return Results.NoContent();
    }

    /// <summary>Which fields to check: those named, or all. A file field is checked only where a file came.</summary>
    public static Func<string[], bool> Selection(HttpRequest request, FormReading reading, Limits limits)
    {
        var form = reading.Form;
        var named = NamedFields(request, form, limits);
        return path =>
        {
            // Each of several files is checked with its field.
            var field = form.FieldAt(path);
            var fieldPath = field?.Type == FieldType.Files ? path[..field.Path.Keys.Length] : path;
            var isNamed = named is null || named.Find(fieldPath) is not null;
            var lacksFile = field?.HoldsFiles == true && reading.Data.FindAt(path).IsEmpty();
            return isNamed && !lacksFile;
        };
    }

    /// <summary>Null where the request names none.</summary>
    private static PathIndex<string>? NamedFields(HttpRequest request, Form form, Limits limits)
    {
        if (!request.Headers.TryGetValue(OnlyHeader, out var header))
        {
            return null;
        }

        var named = new PathIndex<string>();
        foreach (
            var name in header
                .ToString()
                .Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
        )
        {
            // A header can't hold every character, so a name may be percent-encoded.
            var keys = FieldPath.ParsePattern(Uri.UnescapeDataString(name), limits);

            // A part of a value, such as stay.start, stands for its field.
            var path = form.FieldAt(keys) is { Type: not FieldType.Repeater } field
                ? keys[..field.Path.Keys.Length]
                : keys;
            named.Add(path, name);
        }

        return named;
    }
}
