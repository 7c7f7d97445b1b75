using System.Text.Json;
using FormState.Core.Budgets;
using FormState.Core.Input;

namespace FormState.Core.Forms.Logic;

/// <summary>Converts and compares values as JSON Logic does. It follows JavaScript, but on exact decimals.</summary>
internal static class LogicValues
{
    private static readonly object True = true;
    private static readonly object False = false;

    public static object Box(bool value) => value ? True : False;

    /// <summary>A number that no decimal holds is null.</summary>
    public static object? FromJson(JsonData data)
    {
        Work.Spend(data is JsonScalar ? 2 + (data.ByteSize / 16) : 4, bytes: 48);
        return data switch
        {
            JsonList list => list.Values.Select(FromJson).ToArray(),
            JsonMap map => new Record(map),
            { Kind: JsonValueKind.Number } => Decimals.Parse(data.AsText),
            { Kind: JsonValueKind.True } => True,
            { Kind: JsonValueKind.False } => False,
            _ => data.AsString,
        };
    }

    /// <summary>No field holds a list of lists or of rows, so their entries are null.</summary>
    public static JsonData ToJson(object? value) =>
        value switch
        {
            object?[] list => new JsonList(list.Select(ScalarToJson)),
            Record record => record.Map,
            _ => ScalarToJson(value),
        };

    public static long StepsToStore(object? value) =>
        value switch
        {
            string text => text.Length / LogicRun.CharactersPerStep,
            object?[] list => list.Sum(entry => 1L + ((entry as string)?.Length / LogicRun.CharactersPerStep ?? 0)),
            Record record => record.Map.ByteSize / LogicRun.CharactersPerStep,
            _ => 0,
        };

    public static bool IsTruthy(object? value) =>
        value switch
        {
            null => false,
            bool flag => flag,
            decimal number => number != 0,
            string text => text.Length > 0,
            object?[] list => list.Length > 0,
            _ => true,
        };

    /// <summary>What arithmetic takes a value for. Null where it is no number.</summary>
    public static decimal? ToNumber(object? value) =>
        value switch
        {
            decimal number => number,
            bool flag => flag ? 1 : 0,
            string text => ParseNumber(text),
            object?[] and [decimal only] => only,
            _ => null,
        };

    public static string ToText(object? value, LogicRun run) =>
        value switch
        {
            string text when run.TrySpend(text) => text,
            decimal number => FormatNumber(number, run),
            bool flag => flag ? "true" : "false",
            object?[] list => JoinEntries(list, run),
            _ => "",
        };

    public static bool AreSame(object? left, object? right) => Equals(left, right);

    public static bool AreEqual(object? left, object? right, LogicRun run)
    {
        if (left is null || right is null || (IsCompound(left) && IsCompound(right)))
        {
            return AreSame(left, right);
        }

        return Compare(left, right, run) == 0;
    }

    /// <summary>Two texts compare by their characters, and all else as numbers. Null where one is no number.</summary>
    public static int? Compare(object? left, object? right, LogicRun run)
    {
        var first = left is object?[] ? ToText(left, run) : left;
        var second = right is object?[] ? ToText(right, run) : right;
        if (first is string firstText && second is string secondText)
        {
            return string.CompareOrdinal(firstText, secondText);
        }

        return ToComparable(first) is { } firstNumber && ToComparable(second) is { } secondNumber
            ? firstNumber.CompareTo(secondNumber)
            : null;
    }

    /// <summary>A member of a record, or an entry or the length of a list.</summary>
    public static object? PartOf(object? value, string key) =>
        (value, key) switch
        {
            (ILogicRecord record, _) => record.Find(key),
            (object?[] list, "length") => (decimal)list.Length,
            (string text, "length") => (decimal)text.Length,
            (null, "length") => 0m,
            (object?[] list, _) => list.ElementAtOrDefault(JsonList.PositionOf(key)),
            _ => null,
        };

    private static decimal? ParseNumber(string text)
    {
        Work.Spend(2 + (text.Length / 8));
        return Decimals.Parse(text);
    }

    private static string FormatNumber(decimal number, LogicRun run)
    {
        run.Surcharge(3);
        return Decimals.Format(number);
    }

    private static string JoinEntries(object?[] list, LogicRun run)
    {
        const int Levels = 2;
        if (!run.TryDescend(Levels) || !run.TrySpend(list.Length))
        {
            return "";
        }

        var text = string.Join(',', Array.ConvertAll(list, entry => ToText(entry, run)));
        run.Ascend(Levels);

        // The text of a nested list is copied again at each level.
        run.Surcharge(text.Length / 64);
        return text;
    }

    private static bool IsCompound(object value) => value is object?[] or ILogicRecord;

    private static decimal? ToComparable(object? value) =>
        value is null || (value is string text && string.IsNullOrWhiteSpace(text)) ? 0 : ToNumber(value);

    private static JsonData ScalarToJson(object? value)
    {
        Work.Spend(2, bytes: 100);
        return value switch
        {
            decimal number => JsonData.Of(number),
            bool flag => JsonData.Of(flag),
            _ => JsonData.Of(value as string),
        };
    }

    /// <summary>Its members are converted once, however often they are asked for.</summary>
    private sealed class Record(JsonMap map) : ILogicRecord
    {
        private readonly object?[] values = [.. map.Values.Select(FromJson)];

        public JsonMap Map => map;

        public object? Find(string name) => values.ElementAtOrDefault(map.IndexOf(name));
    }
}
