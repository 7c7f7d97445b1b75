using System.Text.Json;
using System.Text.Json.Serialization;
using FormState.Contracts.Validation;
using FormState.Core.Budgets;

namespace FormState.Core.Input.Converters;

/// <summary>Pays for a string of rules before it is split, since each | in it becomes a rule.</summary>
internal sealed class CountedRuleListConverter : JsonConverter<RuleList>
{
    private static readonly RuleListConverter Usual = new();

    public override RuleList Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (reader.TokenType == JsonTokenType.String)
        {
            // A bar may also be written as an escape.
            var bars = reader.ValueSpan.Count((byte)'|') + reader.ValueSpan.Count((byte)'\\');
            Work.SpendOnEach(bars, steps: 2, bytes: 80);
        }

        return Usual.Read(ref reader, typeToConvert, options);
    }

    public override void Write(Utf8JsonWriter writer, RuleList value, JsonSerializerOptions options) =>
        Usual.Write(writer, value, options);
}
