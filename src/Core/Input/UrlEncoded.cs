using System.Net;
using System.Text;
using FormState.Core.Errors;

namespace FormState.Core.Input;

/// <summary>
/// Reads name=value pairs. ASP.NET Core's reader would ignore the case of names and let invalid bytes through.
/// </summary>
internal static class UrlEncoded
{
    public static void AddTo(FieldTree tree, ReadOnlySpan<byte> text, Encoding encoding, Faults faults)
    {
        foreach (var range in text.Split((byte)'&'))
        {
            if (faults.Truncated)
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
            tree.AddText(Decode(name, encoding), Decode(value, encoding));
        }
    }

    private static string? Decode(ReadOnlySpan<byte> text, Encoding encoding)
    {
        var isEscaped = text.ContainsAny((byte)'%', (byte)'+');
        var bytes = isEscaped ? WebUtility.UrlDecodeToBytes(text.ToArray(), 0, text.Length) : text;
        return BodyEncoding.Decode(bytes, encoding);
    }
}
