using System.Data.Common;
using System.Net.Sockets;
using FormState.Api.Http.Errors;

namespace FormState.Api.Storage;

/// <summary>Turns a database that is down, or a disk that is full, into a 503.</summary>
internal sealed partial class StorageFailures(RequestDelegate next, ILogger<StorageFailures> logger)
{
    public static Problem Unavailable { get; } =
        ProblemKind.Unavailable.Because("Storage is not available at the moment. Try again shortly.") with
        {
            RetryAfterSeconds = 5,
        };

    public static bool IsOutage(Exception? fault) =>
        fault switch
        {
            null => false,
            DbException or SocketException => true,
            _ => IsOutage(fault.InnerException),
        };

    /// <summary>Only the driver's message is logged. It names no values.</summary>
    public static void Log(ILogger logger, Exception fault, string traceId = "none") =>
        LogOutage(logger, fault.GetBaseException().Message, traceId);

    public async Task InvokeAsync(HttpContext http)
    {
        try
        {
            await next(http);
        }
        catch (Exception fault) when (IsOutage(fault) && !http.RequestAborted.IsCancellationRequested)
        {
            Log(logger, fault, ProblemReply.TraceIdOf(http));
            if (http.Response.HasStarted)
            {
                // A download that just ended would look whole.
                http.Abort();
                return;
            }

            await new ProblemReply(Unavailable).ExecuteAsync(http);
        }
    }

    [LoggerMessage(LogLevel.Error, "Storage failed: {Cause}; traceId {TraceId}")]
    private static partial void LogOutage(ILogger logger, string cause, string traceId);
}
