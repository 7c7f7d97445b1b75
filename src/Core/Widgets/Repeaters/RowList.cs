using FormState.Contracts.Repeaters;
using FormState.Core.Budgets;
using FormState.Core.Validation.Paths;

namespace FormState.Core.Widgets.Repeaters;

/// <summary>The rows that are siblings: the top level, or one nested repeater of one row.</summary>
internal sealed class RowList(RepeaterSettings settings, string name, int level)
{
    private Dictionary<string, FieldGenerator>? generators;

    public RepeaterSettings Settings { get; } = settings;

    public string Name { get; } = name;

    /// <summary>0 at the top.</summary>
    public int Level { get; } = level;

    public RowOrder Rows { get; } = new();

    public bool IsFull => Rows.Count >= Settings.MaxItems;

    public bool IsAtMinimum => Rows.Count <= (Settings.MinItems ?? 0);

    public IReadOnlyList<RepeaterItem> ToItems() => Rows.Select(row => row.ToItem());

    public IReadOnlyList<JsonMap> ToPlainRows() => Rows.Select(row => row.ToPlain());

    /// <summary>A field's generator. It reads the siblings once, and is kept up to date from then on.</summary>
    public FieldGenerator GeneratorFor(string field, Generator settings)
    {
        Work.Spend(PathPattern.StepsToFind(field));
        generators ??= [];
        if (generators.TryGetValue(field, out var known))
        {
            return known;
        }

        Work.Spend(6 + (Rows.Count * StepsToTrack(field)), bytes: 300 + (48L * Rows.Count));
        var generator = FieldGenerator.For(settings, Rows.Count);
        foreach (var row in Rows.ToArray())
        {
            generator.Track(row.Values.Find(field), 1);
        }

        generators[field] = generator;
        return generator;
    }

    /// <summary>Keeps the generators from making the values of a row that is still to come.</summary>
    public void Reserve(JsonMap values)
    {
        if (Settings.Generators is not { Count: > 0 } settingsByField)
        {
            return;
        }

        foreach (var (field, value) in values.Members)
        {
            if (settingsByField.TryGetValue(field, out var settings))
            {
                GeneratorFor(field, settings).Track(value, 1);
            }
        }
    }

    /// <summary>Tells the generators that a row's values came (1) or went (-1).</summary>
    public void Track(JsonMap values, int change)
    {
        if (generators is not null)
        {
            foreach (var (field, generator) in generators)
            {
                Work.Spend(StepsToTrack(field));
                generator.Track(values.Find(field), change);
            }
        }
    }

    private static long StepsToTrack(string field) => 4 + PathPattern.StepsToFind(field);
}
