using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using FormState.Contracts.Json;

namespace FormState.Contracts.KeyValues;

public record KeyValueSettings
{
    /// <summary>Blank rows are added up to this. The default is 1.</summary>
    [Range(0, int.MaxValue)]
    [DefaultValue(1)]
    public int? MinRows { get; set; }

    [Range(0, int.MaxValue)]
    public int? MaxRows { get; set; }

    /// <summary>The default is true.</summary>
    [DefaultValue(true)]
    public bool? AllowEmptyValues { get; set; }

    /// <summary>The default is true. Without it, a key's last value stands.</summary>
    [DefaultValue(true)]
    public bool? PreventDuplicateKeys { get; set; }
}

/// <summary>Rows as they are edited, or entries as they were saved.</summary>
public sealed record KeyValueRequest : KeyValueSettings
{
    public IReadOnlyList<KeyValueRow>? Rows { get; set; }

    public JsonMap? Entries { get; set; }
}

public sealed record KeyValueRow
{
    /// <summary>Made by the server where it is left out.</summary>
    public string? Id { get; set; }

    public string? Key { get; set; }

    public JsonData? Value { get; set; }
}

public sealed record KeyValueView
{
    public required IReadOnlyList<KeyValueRow> Rows { get; init; }

    /// <summary>For saving: keys trimmed, and blank rows left out.</summary>
    public required JsonMap Entries { get; init; }
}
