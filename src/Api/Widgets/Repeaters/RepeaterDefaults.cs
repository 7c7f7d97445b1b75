using FormState.Contracts.Repeaters;

namespace FormState.Api.Widgets.Repeaters;

/// <summary>What a repeater's settings mean where members are left out.</summary>
internal static class RepeaterDefaults
{
    public static readonly IReadOnlyDictionary<string, Generator> NoGenerators = new Dictionary<string, Generator>();
    public static readonly IReadOnlyDictionary<string, RepeaterDefinition> NoChildren = new Dictionary<string, RepeaterDefinition>();

    public static int StartingCount(this RepeaterDefinition definition) =>
        definition.Count ?? Math.Min(Math.Max(1, definition.MinItems ?? 0), definition.MaxItems ?? int.MaxValue);

    public static RepeaterState ToState(this RepeaterSettings settings, IReadOnlyList<RepeaterItem> items) => new()
    {
        Template = settings.Template,
        Generators = settings.Generators,
        MinItems = settings.MinItems,
        MaxItems = settings.MaxItems,
        Addable = settings.Addable,
        Deletable = settings.Deletable,
        Duplicable = settings.Duplicable,
        Reorderable = settings.Reorderable,
        Children = settings.Children,
        Items = items,
    };
}
