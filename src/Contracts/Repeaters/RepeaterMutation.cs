using System.ComponentModel.DataAnnotations;
using FormState.Contracts.Json;

namespace FormState.Contracts.Repeaters;

public sealed record RepeaterMutation : Mutation<RepeaterState, RepeaterOperation>;

public sealed record RepeaterOperation
{
    [Required]
    public RepeaterOp? Op { get; set; }

    /// <summary>The row to act on, at any depth.</summary>
    public string? Id { get; set; }

    /// <summary>For add, duplicate and update: fields to set.</summary>
    public JsonMap? Values { get; set; }

    /// <summary>For add and move: where the row ends up, clamped to the list.</summary>
    public int? Index { get; set; }

    /// <summary>For add and duplicate: the new row's id, so that later operations can refer to it.</summary>
    public string? NewId { get; set; }

    /// <summary>For set: a dotted path inside the row's values.</summary>
    public string? Path { get; set; }

    /// <summary>For set. Null is a value.</summary>
    public JsonData? Value { get; set; }

    /// <summary>For reorder: all sibling ids in their new order.</summary>
    public IReadOnlyList<string>? Ids { get; set; }

    /// <summary>For add, reorder and clear: the row that holds the nested list.</summary>
    public string? ParentId { get; set; }

    /// <summary>With parentId: the nested list's name.</summary>
    public string? Child { get; set; }
}

public enum RepeaterOp
{
    Add,
    Duplicate,
    Delete,
    Update,
    Tap,
    Set,
    Move,
    Reorder,
    Clear,
}

public enum RepeaterReason
{
    NotFound,
    MaxItems,
    MinItems,
    NotAllowed,
    IdTaken,
}

public sealed record RepeaterResult : OperationResult<RepeaterOp, RepeaterReason>
{
    /// <summary>The row that the operation made or touched.</summary>
    public string? Id { get; init; }
}
