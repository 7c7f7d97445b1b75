using System.Text;
using System.Text.Json;

namespace FormState.Contracts.Json;

/// <summary>
/// Reads and writes long strings. The framework would rent up to six times their length from a pool, which keeps such
/// an array for each thread.
/// </summary>
internal static class LongText
{
    public const int PieceLength = 8 << 10;

    /// <exception cref="InvalidOperationException">The string is not valid Unicode.</exception>
    public static string Read(ref Utf8JsonReader reader)
    {
        if (reader.ValueSpan.Length <= PieceLength)
        {
            return reader.GetString() ?? "";
        }

        var unescaped = new byte[reader.ValueSpan.Length];
        return Encoding.UTF8.GetString(unescaped, 0, reader.CopyString(unescaped));
    }

    public static void Write(Utf8JsonWriter writer, string text)
    {
        if (text.Length <= PieceLength)
        {
            writer.WriteStringValue(text);
            return;
        }

        for (var rest = text.AsSpan(); !rest.IsEmpty; )
        {
            var piece = FirstPieceOf(rest);
            rest = rest[piece.Length..];
            writer.WriteStringValueSegment(piece, isFinalSegment: rest.IsEmpty);
        }
    }

    /// <summary>It never ends between the two halves of a character.</summary>
    public static ReadOnlySpan<char> FirstPieceOf(ReadOnlySpan<char> text)
    {
        if (text.Length <= PieceLength)
        {
            return text;
        }

        return text[..(char.IsLowSurrogate(text[PieceLength]) ? PieceLength + 1 : PieceLength)];
    }
}
