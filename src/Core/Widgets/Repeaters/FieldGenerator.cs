using System.Buffers;
using System.Runtime.InteropServices;
using FormState.Contracts.Repeaters;
using FormState.Core.Budgets;
using FormState.Core.Input;

namespace FormState.Core.Widgets.Repeaters;

/// <summary>Makes fresh values for one field of one list of siblings.</summary>
internal abstract class FieldGenerator
{
    public static FieldGenerator For(Generator settings, int siblings) =>
        settings.Type switch
        {
            GeneratorType.Random => new RandomText(settings.Prefix ?? "", settings.Length ?? 8, siblings),
            GeneratorType.Sequence => new Sequence(settings.Prefix ?? "", settings.Start ?? 1),
            _ => new Uuid(settings.Prefix ?? ""),
        };

    /// <summary>Null where no unused value is left.</summary>
    public abstract JsonData? Next();

    /// <summary>Notes that a sibling's value came (1) or went (-1).</summary>
    public virtual void Track(JsonData? value, int change) { }

    /// <summary>Changes how many siblings hold a value, and forgets a value that none holds.</summary>
    private static void CountHolders<T>(Dictionary<T, int> holders, T value, int change)
        where T : notnull
    {
        ref var count = ref CollectionsMarshal.GetValueRefOrAddDefault(holders, value, out _);
        count += change;
        if (count <= 0)
        {
            holders.Remove(value);
        }
    }

    private sealed class Uuid(string prefix) : FieldGenerator
    {
        public override JsonData Next() => JsonData.Of(prefix + RowIds.New());
    }

    private sealed class RandomText(string prefix, int length, int siblings) : FieldGenerator
    {
        private const string Alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
        private static readonly SearchValues<char> InAlphabet = SearchValues.Create(Alphabet);
        private readonly Dictionary<string, int> holders = new(siblings + 1);

        public override JsonData? Next()
        {
            var supply = Math.Pow(Alphabet.Length, length);
            if (holders.Count >= supply)
            {
                return null;
            }

            // The expected number of tries is paid for, so that chance does not decide whether a request passes.
            var tries = supply / (supply - holders.Count);
            Work.Spend((long)(tries * (4 + ((prefix.Length + length) / 16))));

            while (true)
            {
                var text = prefix + Random.Shared.GetString(Alphabet, length);
                if (!holders.ContainsKey(text))
                {
                    return JsonData.Of(text);
                }
            }
        }

        public override void Track(JsonData? value, int change)
        {
            // Only texts that it could make itself use up its supply.
            if (value?.AsText is { } text && CouldMake(text))
            {
                CountHolders(holders, text, change);
            }
        }

        private bool CouldMake(string text) =>
            text.Length == prefix.Length + length
            && text.StartsWith(prefix, StringComparison.Ordinal)
            && !text.AsSpan(prefix.Length).ContainsAnyExcept(InAlphabet);
    }

    private sealed class Sequence(string prefix, long start) : FieldGenerator
    {
        private const int MaxTextLength = 300;
        private readonly Dictionary<decimal, int> holders = [];
        private readonly SortedSet<decimal> inUse = [];

        public override JsonData? Next()
        {
            if (inUse.Max == decimal.MaxValue)
            {
                return null;
            }

            var next = inUse.Count == 0 ? start : Math.Max(start, decimal.Floor(inUse.Max) + 1);
            return prefix.Length == 0 ? JsonData.Of(next) : JsonData.Of(prefix + Decimals.Format(next));
        }

        public override void Track(JsonData? value, int change)
        {
            if (NumberIn(value) is not { } number)
            {
                return;
            }

            CountHolders(holders, number, change);
            if (holders.ContainsKey(number))
            {
                inUse.Add(number);
            }
            else
            {
                inUse.Remove(number);
            }
        }

        private decimal? NumberIn(JsonData? value) =>
            value?.AsText is { Length: <= MaxTextLength } text && text.StartsWith(prefix, StringComparison.Ordinal)
                ? Decimals.Parse(text.AsSpan(prefix.Length))
                : null;
    }
}
