using System.Diagnostics;
using System.Globalization;

namespace FormState.Api.Http.Errors;

/// <summary>Sends a problem as the error envelope, and logs it under its trace id.</summary>
internal sealed partial class ProblemReply(Problem problem) : IResult
{
    public const string ContentType = "application/problem+json";

    public Task ExecuteAsync(HttpContext http)
    {
        var envelope = ToEnvelope(TraceIdOf(http));
        Log(http, envelope);
        http.Response.StatusCode = envelope.Status;
        if (problem.RetryAfterSeconds is { } seconds)
        {
            http.Response.Headers.RetryAfter = seconds.ToString(CultureInfo.InvariantCulture);
        }

        if (RenderPage(http, envelope) is { } page)
        {
            return page.ExecuteAsync(http);
        }

        return JsonResponse.WriteAsync(
            http,
            envelope,
            WantsPlainJson(http.Request) ? JsonResponse.ContentType : ContentType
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
        catch (Exception fault)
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

    private ErrorEnvelope ToEnvelope(string traceId) =>
        new()
        {
            Type = $"urn:formstate:error:{problem.Code}",
            Title = problem.Kind.Title(),
            Status = problem.Kind.Status(),
            Code = problem.Code,
            Message = problem.Message,
            Errors = problem
                .Violations.GroupBy(violation => violation.Path, violation => violation.Message)
                .ToDictionary(path => path.Key, IReadOnlyList<string> (path) => [.. path]),
            Violations = problem.Violations,
            Truncated = problem.Truncated,
            TraceId = traceId,
        };

    // Laravel Precognition's client drops errors that come in any other type.
    private static bool WantsPlainJson(HttpRequest request)
    {
        var accept = request.Headers.Accept.ToString();
        return accept.Contains("application/json", StringComparison.OrdinalIgnoreCase)
            && !accept.Contains(ContentType, StringComparison.OrdinalIgnoreCase);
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
