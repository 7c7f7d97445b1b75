using System.Text;
using System.Text.Json;

namespace FormState.Contracts.Json;

/// <summary>A string, number, boolean or null.</summary>
public sealed class JsonScalar : JsonData
{
    private readonly bool isVerbatim;
    private string? text;

    /// <param name="text">
    /// Null where it can be decoded from the bytes that were read, which then hold no escape.
    /// </param>
    internal JsonScalar(JsonValueKind kind, string? text)
        : base(kind)
    {
        this.text = text;
        isVerbatim = text is null;
    }

    /// <summary>A string's content; for the other kinds, the JSON as written.</summary>
    public string Text => text ??= Encoding.UTF8.GetString(UndecodedSpan);

    /// <summary>
    /// The text as UTF-8, for a look that spares decoding it. Empty unless it was read from JSON, with no escape in it.
    /// </summary>
    public ReadOnlyMemory<byte> Undecoded
    {
        get
        {
            if (!isVerbatim)
            {
                return default;
            }

            return Kind == JsonValueKind.String ? BytesAsRead[1..^1] : BytesAsRead;
        }
    }

    /// <summary><see cref="Undecoded"/>, for a caller that does not keep it.</summary>
    public ReadOnlySpan<byte> UndecodedSpan
    {
        get
        {
            if (!isVerbatim)
            {
                return default;
            }

            return Kind == JsonValueKind.String ? SpanAsRead[1..^1] : SpanAsRead;
        }
    }

    private protected override void WriteParts(Utf8JsonWriter writer)
    {
        if (Kind == JsonValueKind.String)
        {
            LongText.Write(writer, Text);
        }
        else
        {
            writer.WriteRawValue(Text, skipInputValidation: true);
        }
    }

    private protected override long Measure() =>
        Kind == JsonValueKind.String ? MinimalJsonEncoder.QuotedSize(Text) : Text.Length;
}
