using FormState.Api.Http.Input;
using FormState.Core.Routes;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Http.Features;

namespace FormState.Api.Http.Errors;

/// <summary>
/// Gives the envelope to failures that no handler answered: exceptions, and the framework's bare statuses.
/// </summary>
internal sealed partial class ErrorEnvelopeMiddleware(RequestDelegate next, ILogger<ErrorEnvelopeMiddleware> logger)
{
    public async Task InvokeAsync(HttpContext http)
    {
        Problem? problem;
        try
        {
            await next(http);
            var isBareFailure = http.Response is { StatusCode: >= 400, HasStarted: false, ContentType: null };
            problem = isBareFailure ? ForStatus(http, http.Response.StatusCode) : null;
        }
        catch (Exception fault) when (ClientHungUp(fault, http))
        {
            http.Abort();
            return;
        }
        catch (BadHttpRequestException fault) when (!http.Response.HasStarted)
        {
            problem = ForStatus(http, fault.StatusCode);
        }
        catch (Exception fault) when (!http.Response.HasStarted)
        {
            LogFault(logger, fault, ProblemReply.TraceIdOf(http));
            problem = ForStatus(http, StatusCodes.Status500InternalServerError);
        }

        if (problem is not null)
        {
            await new ProblemReply(problem).ExecuteAsync(http);
        }
    }

    private static bool ClientHungUp(Exception fault, HttpContext http) =>
        fault is ConnectionResetException
        || (fault is OperationCanceledException or IOException && http.RequestAborted.IsCancellationRequested);

    private static Problem ForStatus(HttpContext http, int status) =>
        status switch
        {
            404 => ErrorEnvelopes.NoSuchRoute,
            405 => ErrorEnvelopes.WrongMethod(http.Response.Headers.Allow.ToString()),
            408 => RequestBody.TooSlow,
            412 => ProblemKind.PreconditionFailed.Because("The resource has changed. Fetch it again."),
            413 => JsonRequests.TooLarge(http.Features.Get<IHttpMaxRequestBodySizeFeature>()?.MaxRequestBodySize ?? 0),
            < 500 => ProblemKind.MalformedBody.Because("The request is cut off or is not valid HTTP."),
            _ => ProblemKind.InternalError.Because("The server failed. Its log has the cause under this traceId."),
        };

    [LoggerMessage(LogLevel.Error, "Unhandled fault, traceId {TraceId}")]
    private static partial void LogFault(ILogger logger, Exception fault, string traceId);
}
