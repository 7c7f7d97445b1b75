using FormState.Contracts.Repeaters;

namespace FormState.Core.Widgets.Repeaters;

/// <summary>What a repeater's settings mean where members are left out.</summary>
internal static class RepeaterDefaults
{
    public static readonly IReadOnlyDictionary<string, Generator> NoGenerators = new Dictionary<string, Generator>();
    public static readonly IReadOnlyDictionary<string, RepeaterDefinition> NoChildren =
        new Dictionary<string, RepeaterDefinition>();

    /// <summary>
    /// How many blank rows a list starts with: its count, or else one, as far as minItems and maxItems allow.
    /// </summary>
    public static int StartingCount(this RepeaterSettings settings) =>
        settings is RepeaterDefinition { Count: { } count }
            ? count
            : Math.Min(Math.Max(1, settings.MinItems ?? 0), settings.MaxItems ?? int.MaxValue);

    public static RepeaterState ToState(this RepeaterSettings settings, IReadOnlyList<RepeaterItem> items) =>
        new()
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
