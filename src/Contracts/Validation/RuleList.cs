using System.Collections.ObjectModel;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace FormState.Contracts.Validation;

/// <summary>A field's rules. In JSON they are a list, or one string with | between them.</summary>
[JsonConverter(typeof(RuleListConverter))]
public sealed class RuleList : ReadOnlyCollection<string>
{
    public RuleList(params IEnumerable<string> rules)
        : base([.. rules]) { }

    private RuleList(List<string> rules, string source)
        : base(rules) => Source = source;

    /// <summary>The string that the rules were split from; null where they came as a list.</summary>
    public string? Source { get; }

    /// <summary>Splits at each | that is not inside the pattern of a regex rule.</summary>
    public static RuleList Parse(string rules)
    {
        var list = new List<string>();
        var patternsClose = true;
        var start = 0;
        while (start <= rules.Length)
        {
            var rest = rules.AsSpan(start);
            var bar = rest.IndexOf('|');
            var length = bar < 0 ? rest.Length : bar;
            if (patternsClose && FindPatternStart(rest) is { } opening)
            {
                // After one unclosed pattern, searching again for each later one would be quadratic.
                var patternEnd = FindPatternEnd(rest, opening);
                patternsClose = patternEnd is not null;
                length = patternEnd ?? length;
            }

            list.Add(rest[..length].ToString());
            start += length + 1;
        }

        return new RuleList(list, rules);
    }

    /// <summary>The position of the opening delimiter, where the text begins with a regex rule.</summary>
    private static int? FindPatternStart(ReadOnlySpan<char> text)
    {
        var rule = text.TrimStart(' ');
        const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;
        if (rule.StartsWith("not", AnyCase))
        {
            rule = rule["not".Length..].TrimStart("_-");
        }

        if (!rule.StartsWith("regex:", AnyCase))
        {
            return null;
        }

        var opening = text.IndexOf(':') + 1;
        return opening < text.Length ? opening : null;
    }

    /// <summary>The position after the closing delimiter and its flags, where a | or the end follows them.</summary>
    private static int? FindPatternEnd(ReadOnlySpan<char> text, int opening)
    {
        var closing = text[opening] switch
        {
            '(' => ')',
            '[' => ']',
            '{' => '}',
            '<' => '>',
            _ => text[opening],
        };
        var index = opening + 1;
        while (index < text.Length)
        {
            if (text[index] == closing)
            {
                var end = SkipFlags(text, index + 1);
                if (end == text.Length || text[end] == '|')
                {
                    return end;
                }
            }

            // A backslash takes the next character with it.
            index += text[index] == '\\' ? 2 : 1;
        }

        return null;
    }

    private static int SkipFlags(ReadOnlySpan<char> text, int start)
    {
        const int MaxFlags = 10;
        var end = start;
        while (end < text.Length && end - start < MaxFlags && char.IsAsciiLetter(text[end]))
        {
            end++;
        }

        return end;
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

    private static string ReadText(ref Utf8JsonReader reader)
    {
        var text = reader.TokenType == JsonTokenType.String ? reader.GetString() : null;
        return text ?? throw new JsonException("A rule must be a string.");
    }
}
