using FormState.Contracts.Repeaters;

namespace FormState.Api.Widgets.Repeaters;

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

    /// <summary>A field's generator. It reads the siblings once, and is kept up to date from then on.</summary>
    public FieldGenerator GeneratorOf(string field)
    {
        if (!(generators ??= []).TryGetValue(field, out var generator))
        {
            generators[field] = generator = FieldGenerator.For(Settings.Generators![field]);
            foreach (var row in Rows.ToArray())
            {
                generator.Track(row.Values.Find(field), 1);
            }
        }

        return generator;
    }

    /// <summary>Tells the generators that a row's values came (1) or went (-1).</summary>
    public void Track(JsonMap values, int change)
    {
        if (generators is not null)
        {
            foreach (var (field, generator) in generators)
            {
                generator.Track(values.Find(field), change);
            }
        }
    }
}
