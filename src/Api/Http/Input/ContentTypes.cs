using System.Text;
using FormState.Core.Input;
using Microsoft.Net.Http.Headers;

namespace FormState.Api.Http.Input;

internal static class ContentTypes
{
    public const string UrlEncodedForm = "application/x-www-form-urlencoded";
    public const string MultipartForm = "multipart/form-data";

    /// <summary>The declared encoding of a JSON body.</summary>
    public static Result<Encoding> EncodingOfJson(string? contentType)
    {
        if (contentType is null or "" or "application/json")
        {
            return BodyEncoding.StrictUtf8;
        }

        if (!MediaTypeHeaderValue.TryParse(contentType, out var type) || !type.MayHoldJson())
        {
            return ProblemKind.UnsupportedMediaType.Because("Send the body as application/json.");
        }

        return type.DeclaredEncoding();
    }

    public static bool Is(this MediaTypeHeaderValue type, string name) =>
        type.MediaType.Equals(name, StringComparison.OrdinalIgnoreCase);

    /// <summary>A JSON type, or one that fetch or curl sends when it is told none.</summary>
    public static bool MayHoldJson(this MediaTypeHeaderValue type) =>
        type.Is("application/json")
        || type.Is("text/json")
        || type.Suffix.Equals("json", StringComparison.OrdinalIgnoreCase)
        || type.Is("text/plain")
        || type.Is(UrlEncodedForm);

    public static Result<Encoding> DeclaredEncoding(this MediaTypeHeaderValue type) =>
        Charsets.Find(HeaderUtilities.RemoveQuotes(type.Charset).ToString());
}
