using System.Buffers;
using FormState.Api.Http.Converters;
using FormState.Contracts.Repeaters;

namespace FormState.Api.Widgets.Repeaters;

/// <summary>Makes fresh values for one field of one list of siblings.</summary>
internal abstract class FieldGenerator
{
    public static FieldGenerator For(Generator settings) => settings.Type switch
    {
        GeneratorType.Random => new RandomText(settings.Prefix ?? "", settings.Length ?? 8),
        GeneratorType.Sequence => new Sequence(settings.Prefix ?? "", settings.Start ?? 1),
        _ => new Uuid(settings.Prefix ?? ""),
    };

    /// <summary>Null where no unused value is left.</summary>
    public abstract JsonData? Next();

    /// <summary>Notes that a sibling's value came (1) or went (-1).</summary>
    public virtual void Track(JsonData? value, int change)
    {
    }

    /// <summary>Changes how many siblings hold a value, and says whether any still does.</summary>
    private static bool Count<T>(Dictionary<T, int> holders, T value, int change)
        where T : notnull => (holders[value] = holders.GetValueOrDefault(value) + change) > 0 || !holders.Remove(value);

    private sealed class Uuid(string prefix) : FieldGenerator
    {
        public override JsonData Next() => JsonData.Of(prefix + RowIds.New());
    }

    private sealed class RandomText(string prefix, int length) : FieldGenerator
    {
        private const string Alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
        private static readonly SearchValues<char> InAlphabet = SearchValues.Create(Alphabet);
        private readonly Dictionary<string, int> holders = [];

        public override JsonData? Next()
        {
            while (holders.Count < Math.Pow(Alphabet.Length, length))
            {
                if (prefix + Random.Shared.GetString(Alphabet, length) is var text && !holders.ContainsKey(text))
                {
                    return JsonData.Of(text);
                }
            }

            return null;
        }

        public override void Track(JsonData? value, int change)
        {
            // Only texts that it could make itself use up its supply.
            if (value?.AsText is { } text && text.Length == prefix.Length + length && text.StartsWith(prefix, StringComparison.Ordinal)
                && !text.AsSpan(prefix.Length).ContainsAnyExcept(InAlphabet))
            {
                Count(holders, text, change);
            }
        }
    }

    private sealed class Sequence(string prefix, long start) : FieldGenerator
    {
        private readonly Dictionary<decimal, int> holders = [];
        private readonly SortedSet<decimal> inUse = [];

        public override JsonData? Next()
        {
            if (inUse.Max == decimal.MaxValue)
            {
                return null;
            }

            var next = inUse.Count == 0 ? start : Math.Max(start, decimal.Floor(inUse.Max) + 1);
            return prefix.Length == 0 ? JsonData.Of(next) : JsonData.Of(prefix + DecimalConverter.Format(next));
        }

        public override void Track(JsonData? value, int change)
        {
            if (value?.AsText is { Length: <= 300 } text && text.StartsWith(prefix, StringComparison.Ordinal) && DecimalConverter.Parse(text.AsSpan(prefix.Length)) is { } number)
            {
                _ = Count(holders, number, change) ? inUse.Add(number) : inUse.Remove(number);
            }
        }
    }
}
