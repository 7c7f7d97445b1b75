using System.Diagnostics;
using System.Globalization;
using FormState.Core.Budgets;
using FormState.Core.Routes;

namespace FormState.Api.Http.Errors;

/// <summary>Sends a problem as the error envelope, and logs it under its trace id.</summary>
internal sealed partial class ProblemReply(Problem problem) : IResult
{
    public Task ExecuteAsync(HttpContext http)
    {
        var envelope = problem.ToEnvelope(TraceIdOf(http));
        Log(http, envelope);
        http.Response.StatusCode = envelope.Status;
        if (problem.RetryAfterSeconds is { } seconds)
        {
            http.Response.Headers.RetryAfter = seconds.ToString(CultureInfo.InvariantCulture);
        }

        var page = RenderPage(http, envelope);

        // An error's size is bounded, and it must be sent even where the budget is used up.
        Work.Waive();
        if (page is not null)
        {
            return page.ExecuteAsync(http);
        }

        return JsonResponse.WriteAsync(
            http,
            envelope,
            ErrorEnvelopes.ContentTypeFor(http.Request.Headers.Accept.ToString())
        );
    }

    /// <summary>The request's W3C trace id. Without tracing it is made only when needed.</summary>
    public static string TraceIdOf(HttpContext http)
    {
        if (http.Items[typeof(ActivityTraceId)] is string known)
        {
            return known;
        }

        var traceId = (Activity.Current?.TraceId ?? ReadOrCreateTraceId(http.Request)).ToHexString();
        http.Items[typeof(ActivityTraceId)] = traceId;
        return traceId;
    }

    /// <summary>Null where the request wants no page, or the page itself fails.</summary>
    private static IResult? RenderPage(HttpContext http, ErrorEnvelope error)
    {
        try
        {
            return http.Features.Get<ProblemPage>()?.Invoke(error);
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            LogPageFault(http.RequestServices.GetRequiredService<ILogger<ProblemReply>>(), fault, error.TraceId);
            return null;
        }
    }

    private static ActivityTraceId ReadOrCreateTraceId(HttpRequest request) =>
        ActivityContext.TryParse(request.Headers.TraceParent, null, out var parent)
            ? parent.TraceId
            : ActivityTraceId.CreateRandom();

    private static void Log(HttpContext http, ErrorEnvelope error)
    {
        // The route's pattern is logged, since a path or a message may hold what someone typed.
        var route = (http.GetEndpoint() as RouteEndpoint)?.RoutePattern.RawText ?? "(no route)";
        var logger = http.RequestServices.GetRequiredService<ILogger<ProblemReply>>();
        var level = error.Status >= 500 ? LogLevel.Warning : LogLevel.Information;
        LogRefusal(logger, level, http.Request.Method, route, error.Status, error.Code, error.TraceId);
    }

    [LoggerMessage(LogLevel.Error, "The error page failed, traceId {TraceId}")]
    private static partial void LogPageFault(ILogger logger, Exception fault, string traceId);

    [LoggerMessage(Message = "{Method} {Route} answered {Status} {Code}, traceId {TraceId}")]
    private static partial void LogRefusal(
        ILogger logger,
        LogLevel level,
        string method,
        string route,
        int status,
        string code,
        string traceId
    );
}

/// <summary>A request feature: with it, a failure is shown as a page in place of the envelope.</summary>
internal delegate IResult ProblemPage(ErrorEnvelope error);
