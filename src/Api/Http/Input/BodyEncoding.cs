using System.Text;
using System.Text.Unicode;
using FormState.Api.Http.Errors;
using Microsoft.Net.Http.Headers;

namespace FormState.Api.Http.Input;

/// <summary>Turns a body into valid UTF-8. Invalid bytes are refused, never replaced.</summary>
internal static class BodyEncoding
{
    public static readonly Encoding StrictUtf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: true, throwOnInvalidBytes: true);

    // UTF-32's little-endian mark begins with UTF-16's, so it is tried first.
    private static readonly Encoding[] Marked =
    [
        StrictUtf8,
        new UTF32Encoding(bigEndian: false, byteOrderMark: true, throwOnInvalidCharacters: true),
        new UTF32Encoding(bigEndian: true, byteOrderMark: true, throwOnInvalidCharacters: true),
        new UnicodeEncoding(bigEndian: false, byteOrderMark: true, throwOnInvalidBytes: true),
        new UnicodeEncoding(bigEndian: true, byteOrderMark: true, throwOnInvalidBytes: true),
    ];

    /// <summary>The declared encoding of a JSON body. The default types of fetch and curl count as JSON.</summary>
    public static Result<Encoding> OfJsonBody(string? contentType)
    {
        if (contentType is null or "" or "application/json")
        {
            return StrictUtf8;
        }

        return MediaTypeHeaderValue.TryParse(contentType, out var type) && (IsJson(type) || type.Is("text/plain") || type.Is("application/x-www-form-urlencoded"))
            ? Of(type)
            : ErrorKind.UnsupportedMediaType.Because("Send the body as application/json.");
    }

    public static bool Is(this MediaTypeHeaderValue type, string name) => type.MediaType.Equals(name, StringComparison.OrdinalIgnoreCase);

    public static bool IsJson(MediaTypeHeaderValue type) =>
        type.Is("application/json") || type.Is("text/json") || type.Suffix.Equals("json", StringComparison.OrdinalIgnoreCase);

    public static Result<Encoding> Of(MediaTypeHeaderValue type)
    {
        var charset = HeaderUtilities.RemoveQuotes(type.Charset).ToString();
        if (charset.Length == 0 || charset.Equals("utf8", StringComparison.OrdinalIgnoreCase))
        {
            return StrictUtf8;
        }

        try
        {
            return Encoding.GetEncoding(charset, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
        }
        catch (Exception unknown) when (unknown is ArgumentException or NotSupportedException)
        {
            return ErrorKind.UnsupportedMediaType.Because($"The charset {Wording.Quote(charset)} is not known. Send UTF-8.");
        }
    }

    /// <summary>A byte-order mark outranks the declared encoding.</summary>
    public static Result<ReadOnlyMemory<byte>> ToUtf8(ReadOnlyMemory<byte> body, Encoding declared)
    {
        var encoding = declared;
        foreach (var candidate in Marked)
        {
            if (body.Span.StartsWith(candidate.Preamble))
            {
                encoding = candidate;
                body = body[candidate.Preamble.Length..];
                break;
            }
        }

        if (encoding.CodePage == StrictUtf8.CodePage && Utf8.IsValid(body.Span))
        {
            return body;
        }

        try
        {
            return (ReadOnlyMemory<byte>)Encoding.UTF8.GetBytes(encoding.GetString(body.Span));
        }
        catch (DecoderFallbackException invalid)
        {
            return ErrorKind.MalformedBody.Because(
                $"The body is not valid {encoding.WebName} at byte {Wording.Number(invalid.Index + 1)}. Send UTF-8, or name the charset in Content-Type.");
        }
    }
}
