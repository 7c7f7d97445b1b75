using FormState.Api.Http.Errors;
using Microsoft.AspNetCore.Connections;

namespace FormState.Api.Storage;

/// <summary>
/// Turns a database that is down, or a disk that is full, into a 503, and a lasting fault into a 500.
/// </summary>
internal sealed class StorageFailures(RequestDelegate next, ILogger<StorageFailures> logger)
{
    private static readonly Problem NeedsAttention = ProblemKind.InternalError.Because(
        "Storage is not set up rightly. The server's log says what to change, under this traceId."
    );

    public static Problem Unavailable { get; } =
        ProblemKind.Unavailable.Because("Storage is not available at the moment. Try again shortly.") with
        {
            RetryAfterSeconds = 5,
        };

    public async Task InvokeAsync(HttpContext http)
    {
        try
        {
            await next(http);
        }
        catch (Exception thrown) when (StorageFault.From(thrown) is { } fault && !IsHangUp(thrown, http))
        {
            fault.Log(logger, ProblemReply.TraceIdOf(http));
            if (http.Response.HasStarted)
            {
                // A download that just ended would look whole.
                http.Abort();
                return;
            }

            await new ProblemReply(fault.IsOutage ? Unavailable : NeedsAttention).ExecuteAsync(http);
        }
    }

    // A cancelled query and a reset connection wrap the same exceptions as an outage does.
    private static bool IsHangUp(Exception thrown, HttpContext http) =>
        thrown is ConnectionResetException
        || (thrown is OperationCanceledException or IOException && http.RequestAborted.IsCancellationRequested);
}
