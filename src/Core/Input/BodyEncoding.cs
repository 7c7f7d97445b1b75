using System.Text;
using System.Text.Unicode;
using FormState.Core.Errors;

namespace FormState.Core.Input;

/// <summary>Turns a body into valid UTF-8. Invalid bytes are refused, never replaced.</summary>
internal static class BodyEncoding
{
    public static readonly Encoding StrictUtf8 = new UTF8Encoding(
        encoderShouldEmitUTF8Identifier: true,
        throwOnInvalidBytes: true
    );

    // UTF-32's little-endian mark begins with UTF-16's, so it is tried first.
    private static readonly Encoding[] WithByteOrderMark =
    [
        StrictUtf8,
        new UTF32Encoding(bigEndian: false, byteOrderMark: true, throwOnInvalidCharacters: true),
        new UTF32Encoding(bigEndian: true, byteOrderMark: true, throwOnInvalidCharacters: true),
        new UnicodeEncoding(bigEndian: false, byteOrderMark: true, throwOnInvalidBytes: true),
        new UnicodeEncoding(bigEndian: true, byteOrderMark: true, throwOnInvalidBytes: true),
    ];

    /// <summary>A byte-order mark outranks the declared encoding.</summary>
    public static Result<ReadOnlyMemory<byte>> ToUtf8(ReadOnlyMemory<byte> body, Encoding declared)
    {
        var encoding = declared;
        foreach (var candidate in WithByteOrderMark)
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
            ReadOnlyMemory<byte> converted = Encoding.UTF8.GetBytes(encoding.GetString(body.Span));
            return converted;
        }
        catch (DecoderFallbackException invalid)
        {
            return ProblemKind.MalformedBody.Because(
                $"The body is not valid {encoding.WebName} at byte {Wording.Number(invalid.Index + 1)}. "
                    + "Send UTF-8, or name the charset in Content-Type."
            );
        }
    }
}
