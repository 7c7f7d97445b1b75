using System.Text;
using FormState.Core.Input;
using FormState.Core.Routes;
using Microsoft.Net.Http.Headers;

namespace FormState.Api.Http.Input;

internal static class ContentTypes
{
    public const string UrlEncodedForm = "application/x-www-form-urlencoded";
    public const string MultipartForm = "multipart/form-data";

    public static bool Is(this MediaTypeHeaderValue type, string name) =>
        type.MediaType.Equals(name, StringComparison.OrdinalIgnoreCase);

    public static bool MayHoldJson(this MediaTypeHeaderValue type) =>
        JsonRequests.MayHoldJson(type.MediaType.ToString());

    public static Result<Encoding> DeclaredEncoding(this MediaTypeHeaderValue type) =>
        Charsets.Find(HeaderUtilities.RemoveQuotes(type.Charset).ToString());
}
