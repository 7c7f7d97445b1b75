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

    /// <summary>The encoding that a Content-Type's charset names. Without one it is UTF-8.</summary>
    public static Result<Encoding> ForCharset(string charset)
    {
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
            return ProblemKind.UnsupportedMediaType.Because(
                $"The charset {Wording.Quote(charset)} is not known. Send UTF-8."
            );
        }
    }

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

    /// <summary>The text, or null where the bytes are not valid in the encoding.</summary>
    public static string? Decode(ReadOnlySpan<byte> bytes, Encoding encoding)
    {
        try
        {
            return encoding.GetString(bytes);
        }
        catch (DecoderFallbackException)
        {
            return null;
        }
    }
}
