using System.Text;
using System.Text.Json;
using FormState.Core.Budgets;
using FormState.Core.Input;

namespace FormState.Core.Validation.Values;

/// <summary>Equal for values that a rule counts as equal.</summary>
internal readonly record struct ValueIdentity(JsonValueKind Kind, string Text);

/// <summary>How rules see a value. A C# null is an absent one.</summary>
internal static class ValueFacts
{
    // What PHP's trim removes.
    private const string Blanks = " \t\r\n\0\v";

    /// <summary>A string with nothing but blanks in it.</summary>
    public static bool IsBlank(this JsonData value)
    {
        if (value is not JsonScalar { Kind: JsonValueKind.String } scalar)
        {
            return false;
        }

        // Most texts begin with a visible character, which settles it without decoding them.
        if (scalar.UndecodedSpan is [> (byte)' ', ..])
        {
            return false;
        }

        return scalar.Text.AsSpan().TrimStart(Blanks).IsEmpty;
    }

    public static bool IsEmpty(this JsonData? value) =>
        value switch
        {
            null => true,
            JsonContainer container => container.Count == 0,
            _ => value.IsNull || value.IsBlank(),
        };

    public static bool IsAccepted(this JsonData? value) =>
        value?.Kind == JsonValueKind.True || value?.AsText is "yes" or "on" or "1" or "true";

    public static bool IsDeclined(this JsonData? value) =>
        value?.Kind == JsonValueKind.False || value?.AsText is "no" or "off" or "0" or "false";

    /// <summary>
    /// A string as it is, and a number in its shortest spelling, so that 1.50 equals 1.5. Null for other kinds.
    /// </summary>
    public static string? PlainText(this JsonData? value)
    {
        var text = value?.AsText;
        var hasOtherSpellings = value?.Kind == JsonValueKind.Number && text.AsSpan().ContainsAny('.', 'e', 'E');
        if (!hasOtherSpellings)
        {
            return text;
        }

        Work.Spend(4 + (text.AsSpan().Length / 8));
        return ExactNumber.From(value).ToString();
    }

    /// <summary>Like <see cref="PlainText"/>, with PHP's text for true ("1"), false and null ("").</summary>
    public static string? CastText(this JsonData? value) =>
        value?.Kind switch
        {
            JsonValueKind.True => "1",
            JsonValueKind.False or JsonValueKind.Null => "",
            _ => value.PlainText(),
        };

    /// <summary>Unless strict, 1 and "1" have the same identity.</summary>
    public static ValueIdentity Identity(this JsonData value, bool strict = false)
    {
        var kind = !strict && value.Kind == JsonValueKind.Number ? JsonValueKind.String : value.Kind;
        return new ValueIdentity(kind, value.PlainText() ?? value.ToString());
    }

    /// <summary>The same kind and content. The order of an object's keys does not count.</summary>
    public static bool IsSameAs(this JsonData value, JsonData other)
    {
        if (value.Kind != other.Kind)
        {
            return false;
        }

        Work.Spend(2 + (Math.Max(value.ByteSize, other.ByteSize) / 64));

        if (value is not JsonContainer own || other is not JsonContainer theirs)
        {
            return value.PlainText() == other.PlainText();
        }

        return own.Count == theirs.Count
            && Enumerable
                .Range(0, own.Count)
                .All(index => theirs.Find(own.KeyAt(index)) is { } match && own[index].IsSameAs(match));
    }

    /// <summary>The length of its <see cref="CastText"/>, with an emoji as one.</summary>
    public static int CountCodePoints(this JsonScalar value)
    {
        var bytes = value.UndecodedSpan;
        if (value.Kind == JsonValueKind.String && !bytes.IsEmpty && Ascii.IsValid(bytes))
        {
            return bytes.Length;
        }

        var text = value.CastText().AsSpan();
        var count = text.Length;
        foreach (var character in text)
        {
            if (char.IsLowSurrogate(character))
            {
                count--;
            }
        }

        return count;
    }

    /// <summary>Trims every string, and turns the empty ones into null.</summary>
    public static JsonData Trimmed(this JsonData value)
    {
        if (value is JsonContainer container)
        {
            Work.Spend(4 + container.Count, bytes: 80 + (8L * container.Count));
            return container.Map(Trimmed);
        }

        if (value.AsString is not { } text)
        {
            return value;
        }

        Work.Spend(1 + (text.Length / 8), bytes: 48);
        var trimmed = TypedText.Trim(text);
        return trimmed.Length > 0 ? JsonData.Of(trimmed) : JsonData.Null;
    }
}
