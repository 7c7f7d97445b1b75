using System.Net;
using System.Text;

namespace FormState.Core.Input;

/// <summary>
/// Reads name=value pairs. ASP.NET Core's reader would ignore the case of names and let invalid bytes through.
/// </summary>
internal static class UrlEncoded
{
    public static void AddTo(SentFields fields, ReadOnlySpan<byte> text, Encoding encoding)
    {
        foreach (var range in text.Split((byte)'&'))
        {
            if (fields.IsHopeless)
            {
                return;
            }

            var pair = text[range];
            if (pair.IsEmpty)
            {
                continue;
            }

            var separator = pair.IndexOf((byte)'=');
            var name = separator < 0 ? pair : pair[..separator];
            var value = separator < 0 ? [] : pair[(separator + 1)..];
            fields.AddText(Decode(name, encoding), Decode(value, encoding));
        }
    }

    /// <summary>The value of the _charset_ field. Empty where there is none.</summary>
    public static string FindCharset(ReadOnlySpan<byte> text)
    {
        var start = "_charset_="u8;
        foreach (var range in text.Split((byte)'&'))
        {
            if (text[range].StartsWith(start))
            {
                return Decode(text[range][start.Length..], Encoding.Latin1) ?? "";
            }
        }

        return "";
    }

    private static string? Decode(ReadOnlySpan<byte> text, Encoding encoding)
    {
        var isEscaped = text.ContainsAny((byte)'%', (byte)'+');
        var bytes = isEscaped ? WebUtility.UrlDecodeToBytes(text.ToArray(), 0, text.Length) : text;
        return Charsets.DecodeField(bytes, encoding);
    }
}
