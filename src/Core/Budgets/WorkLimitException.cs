namespace FormState.Core.Budgets;

internal enum WorkLimit
{
    Steps,
    Bytes,
}

/// <summary>
/// A request has used up its budget. Unlike other bad input this is thrown, since any loop may be the one to notice.
/// Each host catches it, and answers with a problem.
/// </summary>
internal sealed class WorkLimitException(WorkLimit limit, long allowed) : Exception("The request's budget is used up.")
{
    public WorkLimit Limit { get; } = limit;

    public long Allowed { get; } = allowed;
}
