using System.Text;
using System.Text.Json;

namespace FormState.Api.Validation.Values;

/// <summary>How rules see a value. A C# null is an absent one.</summary>
internal static class ValueFacts
{
    private const string Blanks = " \t\r\n\0\v";
    private static readonly char[] Invisible = ['\ufeff', '\u200b', '\u200e'];

    public static bool IsBlank(this JsonData value) =>
        value is JsonScalar { Kind: JsonValueKind.String, Undecoded.Span: not [> (byte)' ', ..] } scalar && scalar.Text.AsSpan().TrimStart(Blanks).IsEmpty;

    public static bool IsEmpty(this JsonData? value) => value is JsonScalar ? value.IsNull || value.IsBlank() : value is null or JsonContainer { Count: 0 };

    public static bool IsAccepted(this JsonData? value) => value?.Kind == JsonValueKind.True || value?.AsText is "yes" or "on" or "1" or "true";

    public static bool IsDeclined(this JsonData? value) => value?.Kind == JsonValueKind.False || value?.AsText is "no" or "off" or "0" or "false";

    /// <summary>A string as it is, and a number in its shortest spelling, so that 1.50 equals 1.5. Null for other kinds.</summary>
    public static string? Text(this JsonData? value) =>
        value is JsonScalar { Kind: JsonValueKind.Number, Text: var written } && written.AsSpan().ContainsAny('.', 'e', 'E')
            ? ExactNumber.In(value).ToString()
            : value?.AsText;

    /// <summary>Like <see cref="Text"/>, with PHP's text for true ("1"), false and null ("").</summary>
    public static string? CastText(this JsonData? value) => value?.Kind switch
    {
        JsonValueKind.True => "1",
        JsonValueKind.False or JsonValueKind.Null => "",
        _ => value.Text(),
    };

    /// <summary>Equal for equal values. Unless strict, 1 and "1" are equal.</summary>
    public static (JsonValueKind Kind, string Text) Identity(this JsonData value, bool strict = false) =>
        (!strict && value.Kind == JsonValueKind.Number ? JsonValueKind.String : value.Kind, value.Text() ?? value.ToString());

    public static bool IsSameAs(this JsonData value, JsonData other) => value.Kind == other.Kind && (value, other) switch
    {
        (JsonContainer mine, JsonContainer theirs) =>
            mine.Count == theirs.Count && Enumerable.Range(0, mine.Count).All(index => theirs.Find(mine.KeyAt(index)) is { } match && mine[index].IsSameAs(match)),
        _ => value.Text() == other.Text(),
    };

    /// <summary>The length of its <see cref="CastText"/>.</summary>
    public static int CodePoints(this JsonScalar value)
    {
        if (value is { Kind: JsonValueKind.String, Undecoded.Span: [_, ..] bytes } && Ascii.IsValid(bytes))
        {
            return bytes.Length;
        }

        var text = value.CastText()!;
        var count = text.Length;
        for (var rest = text.AsSpan(); rest.IndexOfAnyInRange('\udc00', '\udfff') is >= 0 and var low; rest = rest[(low + 1)..])
        {
            count--;
        }

        return count;
    }

    /// <summary>Also drops the zero-width characters that come along with pasted text.</summary>
    public static string Trim(string text) => text.Trim().Trim(Invisible).Trim();

    /// <summary>Trims every string, and turns the empty ones into null.</summary>
    public static JsonData Trimmed(this JsonData value) =>
        value is JsonContainer container ? container.Map(Trimmed)
        : value.AsString is not { } text ? value
        : Trim(text) is { Length: > 0 } trimmed ? JsonData.Of(trimmed)
        : JsonData.Null;
}
