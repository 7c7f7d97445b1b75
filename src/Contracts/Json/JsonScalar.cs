using System.Text.Json;

namespace FormState.Contracts.Json;

/// <summary>A string, number, boolean or null.</summary>
public sealed class JsonScalar : JsonData
{
    internal JsonScalar(JsonValueKind kind, string text)
        : base(kind) => Text = text;

    /// <summary>A string's content; for the other kinds, the JSON as written.</summary>
    public string Text { get; }

    public override void WriteTo(Utf8JsonWriter writer)
    {
        if (Kind == JsonValueKind.String)
        {
            writer.WriteStringValue(Text);
        }
        else
        {
            writer.WriteRawValue(Text, skipInputValidation: true);
        }
    }

    private protected override long Measure() => Kind == JsonValueKind.String ? MinimalJsonEncoder.QuotedSize(Text) : Text.Length;
}
