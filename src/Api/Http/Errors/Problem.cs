namespace FormState.Api.Http.Errors;

/// <summary>Why a request is refused. Logic returns it; <see cref="ProblemReply"/> sends it.</summary>
internal sealed record Problem(ErrorKind Kind, string Message)
{
    public IReadOnlyList<Violation> Violations { get; init; } = [];

    public bool Truncated { get; init; }

    public int? RetryAfterSeconds { get; init; }

    /// <summary>One of the caller's options is wrong.</summary>
    public static Problem Invalid(string path, string message) => new Faults(1).Add(path, message).AsInvalidRequest();

    /// <summary>One field of the form's data is wrong.</summary>
    public static Problem Failed(string path, string rule, string message) => new Faults(1).Add(path, message, rule).AsValidationFailure();

    /// <summary>The same problem, seen from the object that holds its subject at <paramref name="prefix"/>.</summary>
    public Problem Under(string prefix)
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
