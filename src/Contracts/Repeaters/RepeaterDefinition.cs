using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using FormState.Contracts.Json;

namespace FormState.Contracts.Repeaters;

/// <summary>What a repeater's rows look like, and what may be done with them.</summary>
public abstract record RepeaterSettings
{
    /// <summary>The values of a new row.</summary>
    public JsonMap? Template { get; set; }

    /// <summary>The fields that get a fresh value on mount, add and duplicate.</summary>
    public IReadOnlyDictionary<string, Generator>? Generators { get; set; }

    [Range(0, int.MaxValue)]
    public int? MinItems { get; set; }

    [Range(0, int.MaxValue)]
    public int? MaxItems { get; set; }

    /// <summary>The default is true.</summary>
    [DefaultValue(true)]
    public bool? Addable { get; set; }

    /// <summary>The default is true.</summary>
    [DefaultValue(true)]
    public bool? Deletable { get; set; }

    /// <summary>The default is true.</summary>
    [DefaultValue(true)]
    public bool? Duplicable { get; set; }

    /// <summary>The default is true.</summary>
    [DefaultValue(true)]
    public bool? Reorderable { get; set; }

    /// <summary>Nested repeaters by field name, to four levels.</summary>
    public IReadOnlyDictionary<string, RepeaterDefinition>? Children { get; set; }
}

/// <summary>A repeater before it has rows.</summary>
public record RepeaterDefinition : RepeaterSettings
{
    /// <summary>How many blank rows it starts with. The default is the larger of 1 and minItems.</summary>
    [Range(0, int.MaxValue)]
    public int? Count { get; set; }
}

public sealed record MountRepeaterRequest : RepeaterDefinition
{
    /// <summary>Stored rows to edit, in place of blank ones.</summary>
    public IReadOnlyList<JsonMap>? Values { get; set; }
}

public sealed record Generator
{
    [Required]
    public GeneratorType? Type { get; set; }

    [MaxLength(200)]
    public string? Prefix { get; set; }

    /// <summary>For random: how many of A-Z and 0-9 follow the prefix. The default is 8.</summary>
    [Range(1, 64)]
    [DefaultValue(8)]
    public int? Length { get; set; }

    /// <summary>For sequence: the first number. The default is 1.</summary>
    [DefaultValue(1)]
    public long? Start { get; set; }
}

public enum GeneratorType
{
    Random,
    Uuid,
    Sequence,
}
