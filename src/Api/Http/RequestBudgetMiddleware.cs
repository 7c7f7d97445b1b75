using FormState.Api.Http.Errors;
using FormState.Core.Budgets;
using FormState.Core.Errors;

namespace FormState.Api.Http;

/// <summary>Gives each request its budget, and answers for one that runs out of steps or of memory.</summary>
internal sealed partial class RequestBudgetMiddleware(
    RequestDelegate next,
    Limits limits,
    ILogger<RequestBudget> logger
)
{
    public async Task InvokeAsync(HttpContext http)
    {
        var budget = new RequestBudget(http, limits);
        using var scope = budget.Enter();
        try
        {
            await next(http);
        }
        catch (WorkLimitException passed) when (!http.Response.HasStarted)
        {
            await new ProblemReply(passed.ToProblem()).ExecuteAsync(http);
        }
        catch (OutOfMemoryException fault) when (!http.Response.HasStarted)
        {
            if (fault is not InsufficientMemoryException)
            {
                LogHeapFull(logger, ProblemReply.TraceIdOf(http));
            }

            await new ProblemReply(MemoryBudget.Busy).ExecuteAsync(http);
        }
        finally
        {
            budget.End();
            LogSpent(logger, budget.Steps, budget.MaxSteps, budget.Bytes, (long)budget.PatternTime.TotalMilliseconds);
        }
    }

    [LoggerMessage(
        LogLevel.Debug,
        "A request took {Steps} of {MaxSteps} steps, {Bytes} bytes, and {PatternMilliseconds} ms for patterns"
    )]
    private static partial void LogSpent(
        ILogger logger,
        long steps,
        long maxSteps,
        long bytes,
        long patternMilliseconds
    );

    [LoggerMessage(
        LogLevel.Error,
        "The heap is full. Raise its limit, or lower FormState__Limits__InFlightBytes; traceId {TraceId}"
    )]
    private static partial void LogHeapFull(ILogger logger, string traceId);
}
