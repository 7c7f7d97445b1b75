using System.Text;
using System.Text.Unicode;

namespace FormState.Api.Http.Input;

/// <summary>
/// Reads a header as UTF-8, as curl sends it, or else as Latin-1, as fetch does. Kestrel would refuse the second with
/// a bare 400.
/// </summary>
internal sealed class HeaderEncoding : Encoding
{
    public static HeaderEncoding Instance { get; } = new();

    public override int GetCharCount(byte[] bytes, int index, int count) =>
        Detect(bytes.AsSpan(index, count)).GetCharCount(bytes, index, count);

    public override int GetChars(byte[] bytes, int byteIndex, int byteCount, char[] chars, int charIndex) =>
        Detect(bytes.AsSpan(byteIndex, byteCount)).GetChars(bytes, byteIndex, byteCount, chars, charIndex);

    public override int GetMaxCharCount(int byteCount) => UTF8.GetMaxCharCount(byteCount);

    public override int GetByteCount(char[] chars, int index, int count) => UTF8.GetByteCount(chars, index, count);

    public override int GetBytes(char[] chars, int charIndex, int charCount, byte[] bytes, int byteIndex) =>
        UTF8.GetBytes(chars, charIndex, charCount, bytes, byteIndex);

    public override int GetMaxByteCount(int charCount) => UTF8.GetMaxByteCount(charCount);

    /// <summary>
    /// Null keeps Kestrel's faster reading, for the headers that every request has and that hold no names.
    /// </summary>
    public static Encoding? For(string header) =>
        header is "Host" or "Content-Length" or "Content-Type" or "Accept" or "Accept-Encoding" or "Connection"
            ? null
            : Instance;

    private static Encoding Detect(ReadOnlySpan<byte> bytes) => Utf8.IsValid(bytes) ? UTF8 : Latin1;
}
