using System.Diagnostics.CodeAnalysis;

namespace FormState.Api.Http.Errors;

/// <summary>A value, or the reason that there is none.</summary>
internal readonly struct Result<T>
{
    private Result(T? value, Problem? problem) => (Value, Problem) = (value, problem);

    public T? Value { get; }

    public Problem? Problem { get; }

    [MemberNotNullWhen(true, nameof(Problem))]
    [MemberNotNullWhen(false, nameof(Value))]
    public bool Failed => Problem is not null;

    public static implicit operator Result<T>(T value) => new(value, null);

    public static implicit operator Result<T>(Problem problem) => new(default, problem);

    public Result<TNext> Select<TNext>(Func<T, TNext> next) => Failed ? Problem : next(Value);

    public Result<TNext> Then<TNext>(Func<T, Result<TNext>> next) => Failed ? Problem : next(Value);
}

internal static class ResultTasks
{
    public static async Task<Result<TNext>> ThenAsync<T, TNext>(this Task<Result<T>> pending, Func<T, Task<Result<TNext>>> next) =>
        await pending is var result && result.Failed ? result.Problem : await next(result.Value);
}
