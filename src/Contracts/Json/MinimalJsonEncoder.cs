using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;

namespace FormState.Contracts.Json;

/// <summary>
/// Escapes only what JSON requires. The framework's most relaxed encoder still escapes emoji, which
/// would make a state grow on every round trip. Its output must not be pasted into HTML.
/// </summary>
public sealed class MinimalJsonEncoder : JavaScriptEncoder
{
    private static readonly string Escaped =
        string.Concat(Enumerable.Range(0, ' ').Select(code => (char)code)) + "\"\\";
    private static readonly SearchValues<char> EscapedChars = SearchValues.Create(Escaped);
    private static readonly SearchValues<byte> EscapedBytes = SearchValues.Create(Encoding.ASCII.GetBytes(Escaped));

    private static readonly string[] Escapes = [.. Enumerable.Range(0, '\\' + 1).Select(code => EscapeOf((char)code))];

    private MinimalJsonEncoder() { }

    public static MinimalJsonEncoder Instance { get; } = new();

    public override int MaxOutputCharactersPerInputCharacter => 6;

    public static bool NeedsEscapes(ReadOnlySpan<char> text) => text.ContainsAny(EscapedChars);

    /// <summary>The bytes that a string takes in JSON, with its quotes.</summary>
    public static long QuotedSize(ReadOnlySpan<char> text)
    {
        long size = Encoding.UTF8.GetByteCount(text) + 2;
        var index = text.IndexOfAny(EscapedChars);
        while (index >= 0)
        {
            size += Escapes[text[index]].Length - 1;
            text = text[(index + 1)..];
            index = text.IndexOfAny(EscapedChars);
        }

        return size;
    }

    /// <summary>Copies the runs between escapes whole. The base class would go character by character.</summary>
    public override OperationStatus Encode(
        ReadOnlySpan<char> source,
        Span<char> destination,
        out int charsConsumed,
        out int charsWritten,
        bool isFinalBlock = true
    )
    {
        if (destination.Length < (long)source.Length * MaxOutputCharactersPerInputCharacter)
        {
            return base.Encode(source, destination, out charsConsumed, out charsWritten, isFinalBlock);
        }

        charsConsumed = source.Length;
        charsWritten = 0;
        while (!source.IsEmpty)
        {
            var plainLength = WillEncode(source[0]) ? 0 : source.IndexOfAny(EscapedChars);
            var taken = plainLength < 0 ? source.Length : Math.Max(plainLength, 1);
            var output = plainLength == 0 ? Escapes[source[0]] : source[..taken];
            output.CopyTo(destination[charsWritten..]);
            charsWritten += output.Length;
            source = source[taken..];
        }

        return OperationStatus.Done;
    }

    public override bool WillEncode(int unicodeScalar) => unicodeScalar is < ' ' or '"' or '\\';

    public override unsafe int FindFirstCharacterToEncode(char* text, int textLength) =>
        new ReadOnlySpan<char>(text, textLength).IndexOfAny(EscapedChars);

    public override int FindFirstCharacterToEncodeUtf8(ReadOnlySpan<byte> utf8Text) =>
        utf8Text.IndexOfAny(EscapedBytes);

    public override unsafe bool TryEncodeUnicodeScalar(
        int unicodeScalar,
        char* buffer,
        int bufferLength,
        out int numberOfCharactersWritten
    )
    {
        var text = WillEncode(unicodeScalar) ? Escapes[unicodeScalar] : char.ConvertFromUtf32(unicodeScalar);
        var fits = text.TryCopyTo(new Span<char>(buffer, bufferLength));
        numberOfCharactersWritten = fits ? text.Length : 0;
        return fits;
    }

    private static string EscapeOf(char character) =>
        character switch
        {
            '"' => "\\\"",
            '\\' => @"\\",
            '\n' => @"\n",
            '\r' => @"\r",
            '\t' => @"\t",
            '\b' => @"\b",
            '\f' => @"\f",
            _ => string.Create(CultureInfo.InvariantCulture, $"\\u{(int)character:x4}"),
        };
}
