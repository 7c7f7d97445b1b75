using System.ComponentModel.DataAnnotations;
using FormState.Contracts.Json;

namespace FormState.Contracts.Repeaters;

/// <summary>What a repeater's rows look like, and what may be done with them.</summary>
public abstract record RepeaterSettings
{
    /// <summary>The values of a new row.</summary>
    public JsonMap? Template { get; init; }

    /// <summary>The fields that get a fresh value on mount, add and duplicate.</summary>
    public IReadOnlyDictionary<string, Generator>? Generators { get; init; }

    public int? MinItems { get; init; }

    public int? MaxItems { get; init; }

    /// <summary>The default is true.</summary>
    public bool? Addable { get; init; }

    /// <summary>The default is true.</summary>
    public bool? Deletable { get; init; }

    /// <summary>The default is true.</summary>
    public bool? Duplicable { get; init; }

    /// <summary>The default is true.</summary>
    public bool? Reorderable { get; init; }

    /// <summary>Nested repeaters by field name, to four levels.</summary>
    public IReadOnlyDictionary<string, RepeaterDefinition>? Children { get; init; }
}

/// <summary>A repeater before it has rows.</summary>
public record RepeaterDefinition : RepeaterSettings
{
    /// <summary>How many blank rows it starts with. The default is the larger of 1 and minItems.</summary>
    public int? Count { get; init; }
}

public sealed record MountRepeaterRequest : RepeaterDefinition
{
    /// <summary>Stored rows to edit, in place of blank ones.</summary>
    public IReadOnlyList<JsonMap>? Values { get; init; }
}

public sealed record Generator
{
    [Required]
    public GeneratorType? Type { get; init; }

    public string? Prefix { get; init; }

    /// <summary>For random: how many of A-Z and 0-9 follow the prefix. The default is 8.</summary>
    public int? Length { get; init; }

    /// <summary>For sequence: the first number. The default is 1.</summary>
    public long? Start { get; init; }
}

public enum GeneratorType
{
    Random,
    Uuid,
    Sequence,
}
