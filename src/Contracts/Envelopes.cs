using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;

namespace FormState.Contracts;

/// <summary>Every successful reply.</summary>
public sealed record DataEnvelope<T>
{
    public required T Data { get; init; }
}

/// <summary>Every failure: RFC 9457 problem details, with the members that Laravel-style clients read.</summary>
public sealed record ErrorEnvelope
{
    public required string Type { get; init; }

    public required string Title { get; init; }

    public required int Status { get; init; }

    /// <summary>What went wrong, for programs: invalid_request, validation_failed, not_found and so on.</summary>
    public required string Code { get; init; }

    /// <summary>What went wrong, for people.</summary>
    public required string Message { get; init; }

    /// <summary>Messages by dotted path. Empty when no field is at fault.</summary>
    public required IReadOnlyDictionary<string, IReadOnlyList<string>> Errors { get; init; }

    /// <summary>The same faults in form order.</summary>
    public required IReadOnlyList<Violation> Violations { get; init; }

    /// <summary>There were more faults than are listed.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool Truncated { get; init; }

    /// <summary>Finds this failure in the server's log.</summary>
    public required string TraceId { get; init; }
}

/// <summary>One fault, with what an error summary needs to link to its field.</summary>
public sealed record Violation
{
    public required string Path { get; init; }

    /// <summary>The rule's name as it was typed.</summary>
    public required string Rule { get; init; }

    public required IReadOnlyList<string> Params { get; init; }

    public required string Message { get; init; }

    /// <summary>The message without the label, to show beside the field.</summary>
    [Required]
    public string Hint { get; init; } = "";

    public required string Label { get; init; }

    /// <summary>The input's name attribute, such as variants[1][price].</summary>
    public required string HtmlName { get; init; }

    public required string InputId { get; init; }

    /// <summary>The id for the message's element, for aria-describedby.</summary>
    public required string ErrorId { get; init; }
}

/// <summary>The answer of a health check.</summary>
public sealed record Health
{
    public required string Status { get; init; }
}
