using System.Collections.ObjectModel;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace FormState.Contracts.Validation;

/// <summary>A field's rules. In JSON they are a list, or one string with | between them.</summary>
[JsonConverter(typeof(RuleListConverter))]
public sealed class RuleList : ReadOnlyCollection<string>
{
    public RuleList(params IEnumerable<string> rules)
        : base([.. rules])
    {
    }

    private RuleList(List<string> rules, string source)
        : base(rules) => Source = source;

    /// <summary>The string that the rules were split from; null where they came as a list.</summary>
    public string? Source { get; }

    /// <summary>Splits at each | that is not inside the pattern of a regex rule.</summary>
    public static RuleList Parse(string rules)
    {
        var list = new List<string>();
        var patternsClose = true;
        for (var start = 0; start <= rules.Length;)
        {
            var rest = rules.AsSpan(start);
            var pattern = patternsClose ? PatternLength(rest) : 0;
            // After one unclosed pattern, searching again for each later one would be quadratic.
            patternsClose &= pattern >= 0;
            var length = pattern > 0 ? pattern : rest.IndexOf('|') is >= 0 and var bar ? bar : rest.Length;
            list.Add(rest[..length].ToString());
            start += length + 1;
        }

        return new RuleList(list, rules);
    }

    // The length of a regex rule at the start of the text; 0 for another rule; -1 if it never closes.
    private static int PatternLength(ReadOnlySpan<char> text)
    {
        var name = text.TrimStart(' ');
        var opening = name.StartsWith("regex:") || name.StartsWith("not_regex:") ? text.IndexOf(':') + 1 : text.Length;
        if (opening >= text.Length)
        {
            return 0;
        }

        var closing = "([{<".IndexOf(text[opening], StringComparison.Ordinal) is >= 0 and var bracket ? ")]}>"[bracket] : text[opening];
        for (var index = opening + 1; index < text.Length; index += text[index] == '\\' ? 2 : 1)
        {
            if (text[index] == closing)
            {
                var end = index + 1;
                while (end < text.Length && end <= index + 10 && char.IsAsciiLetter(text[end]))
                {
                    end++;
                }

                if (end == text.Length || text[end] == '|')
                {
                    return end;
                }
            }
        }

        return -1;
    }
}

public sealed class RuleListConverter : JsonConverter<RuleList>
{
    public override RuleList Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (reader.TokenType != JsonTokenType.StartArray)
        {
            return RuleList.Parse(ReadText(ref reader));
        }

        var rules = new List<string>();
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            rules.Add(ReadText(ref reader));
        }

        return new RuleList(rules);
    }

    public override void Write(Utf8JsonWriter writer, RuleList value, JsonSerializerOptions options)
    {
        writer.WriteStartArray();
        foreach (var rule in value)
        {
            writer.WriteStringValue(rule);
        }

        writer.WriteEndArray();
    }

    private static string ReadText(ref Utf8JsonReader reader) =>
        reader.TokenType == JsonTokenType.String ? reader.GetString()! : throw new JsonException("A rule must be a string.");
}
