using System.Net;
using System.Text;
using FormState.Api.Http.Errors;

namespace FormState.Api.Http.Input;

/// <summary>Reads name=value pairs. The framework's reader would ignore the case of names and let invalid bytes through.</summary>
internal static class UrlEncoded
{
    public static void AddTo(FieldTree tree, ReadOnlySpan<byte> text, Encoding encoding, Faults faults)
    {
        foreach (var range in text.Split((byte)'&'))
        {
            var pair = text[range];
            if (pair.IsEmpty || faults.Truncated)
            {
                continue;
            }

            var split = pair.IndexOf((byte)'=') is >= 0 and var equals ? equals : pair.Length;
            var name = Decode(Unescape(pair[..split]), encoding);
            tree.AddText(name, name is null ? null : Decode(Unescape(pair[Math.Min(split + 1, pair.Length)..]), encoding));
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

    private static ReadOnlySpan<byte> Unescape(ReadOnlySpan<byte> text) =>
        text.ContainsAny((byte)'%', (byte)'+') ? WebUtility.UrlDecodeToBytes(text.ToArray(), 0, text.Length) : text;
}
