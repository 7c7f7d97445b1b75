using FormState.Core.Errors;

namespace FormState.Core;

/// <summary>Why a request is refused. It holds what the server sends as the error envelope.</summary>
public sealed record Problem
{
    internal Problem(ProblemKind kind, string message)
    {
        Kind = kind;
        Message = message;
    }

    /// <summary>What went wrong, for programs.</summary>
    public ProblemKind Kind { get; internal init; }

    /// <summary>The kind as the HTTP API spells it, such as invalid_request.</summary>
    public string Code => Kind.Code();

    /// <summary>What went wrong, for people.</summary>
    public string Message { get; internal init; }

    /// <summary>The faults in form order. Empty when no field is at fault.</summary>
    public IReadOnlyList<Violation> Violations { get; internal init; } = [];

    /// <summary>There were more faults than <see cref="Violations"/> lists.</summary>
    public bool Truncated { get; internal init; }

    internal int? RetryAfterSeconds { get; init; }

    /// <summary>Whether it names a member, and not only the value as a whole.</summary>
    internal bool HasPath => Violations is [{ Path.Length: > 0 }, ..];

    /// <summary>One of the caller's options is wrong.</summary>
    internal static Problem Invalid(string path, string message) => new Faults(1).Add(path, message).AsInvalidRequest();

    /// <summary>One field of the form's data is wrong.</summary>
    internal static Problem FieldFailed(string path, string rule, string message) =>
        new Faults(1).Add(path, message, rule).AsValidationFailure();

    /// <summary>The same problem with its paths under a prefix: "min" under "state" becomes "state.min".</summary>
    internal Problem Under(string prefix)
    {
        if (Violations.Count == 0)
        {
            return this;
        }

        var faults = new Faults(Violations.Count);
        faults.AddUnder(prefix, this);
        return faults.AsInvalidRequest();
    }
}
