using System.ComponentModel.DataAnnotations;
using FormState.Contracts.Json;

namespace FormState.Contracts.Repeaters;

/// <summary>A repeater's settings and rows. The client holds it between calls.</summary>
public sealed record RepeaterState : RepeaterSettings
{
    public IReadOnlyList<RepeaterItem>? Items { get; set; }
}

public sealed record RepeaterItem
{
    /// <summary>1 to 64 of A-Z, a-z, 0-9, _ and -, unique in the whole state.</summary>
    [Required]
    public string? Id { get; set; }

    public JsonMap? Values { get; set; }

    /// <summary>The rows of each nested repeater.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<RepeaterItem>>? Children { get; set; }
}

public sealed record RepeaterView
{
    public required RepeaterState State { get; init; }

    /// <summary>One for each operation; empty after a mount.</summary>
    public required IReadOnlyList<RepeaterResult> Results { get; init; }

    /// <summary>Plain rows for saving: no ids, and children as nested lists.</summary>
    public required IReadOnlyList<JsonMap> Values { get; init; }

    public required int Count { get; init; }

    public required bool CanAdd { get; init; }

    public required bool CanDelete { get; init; }
}
