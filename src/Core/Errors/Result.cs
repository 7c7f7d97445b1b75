using System.Diagnostics.CodeAnalysis;

namespace FormState.Core;

/// <summary>A value, or the reason that there is none. Test <see cref="Failed"/> first.</summary>
/// <typeparam name="T">What a success holds.</typeparam>
public readonly struct Result<T>
{
    private Result(T? value, Problem? problem)
    {
        Value = value;
        Problem = problem;
    }

    /// <summary>The answer. It is null after a failure.</summary>
    public T? Value { get; }

    /// <summary>Why the request was refused. It is null after a success.</summary>
    public Problem? Problem { get; }

    /// <summary>Whether there is a <see cref="Problem"/> in place of a <see cref="Value"/>.</summary>
    [MemberNotNullWhen(true, nameof(Problem))]
    [MemberNotNullWhen(false, nameof(Value))]
    public bool Failed => Problem is not null;

    /// <summary>A success.</summary>
    public static implicit operator Result<T>(T value) => new(value, null);

    /// <summary>A failure.</summary>
    public static implicit operator Result<T>(Problem problem) => new(default, problem);
}
