using System.Diagnostics;
using System.Globalization;

namespace FormState.Api.Http.Errors;

/// <summary>Sends a problem as the error envelope, and logs it under its trace id.</summary>
internal sealed partial class ProblemReply(Problem problem) : IResult
{
    public const string ContentType = "application/problem+json";

    public Task ExecuteAsync(HttpContext http)
    {
        var envelope = Begin(http, problem);
        return http.Features.Get<ProblemPage>() is { } page
            ? page(envelope).ExecuteAsync(http)
            : JsonResponse.WriteAsync(http, envelope, WantsPlainJson(http.Request) ? JsonResponse.ContentType : ContentType);
    }

    /// <summary>Sets the status and headers and writes the log line.</summary>
    private static ErrorEnvelope Begin(HttpContext http, Problem problem)
    {
        var (kind, traceId) = (problem.Kind, TraceIdOf(http));
        // The route's pattern is logged, since a path or a message may hold what someone typed.
        var route = (http.GetEndpoint() as RouteEndpoint)?.RoutePattern.RawText ?? "(no route)";
        var logger = http.RequestServices.GetRequiredService<ILogger<ProblemReply>>();
        LogRefusal(logger, kind.Status >= 500 ? LogLevel.Warning : LogLevel.Information, http.Request.Method, route, kind.Status, kind.Code, traceId);

        http.Response.StatusCode = kind.Status;
        if (problem.RetryAfterSeconds is { } seconds)
        {
            http.Response.Headers.RetryAfter = seconds.ToString(CultureInfo.InvariantCulture);
        }

        return new ErrorEnvelope
        {
            Type = $"urn:formstate:error:{kind.Code}",
            Title = kind.Title,
            Status = kind.Status,
            Code = kind.Code,
            Message = problem.Message,
            Errors = problem.Violations.GroupBy(violation => violation.Path, violation => violation.Message)
                .ToDictionary(path => path.Key, IReadOnlyList<string> (path) => [.. path]),
            Violations = problem.Violations,
            Truncated = problem.Truncated,
            TraceId = traceId,
        };
    }

    /// <summary>The request's W3C trace id. Without tracing it is made only when needed.</summary>
    public static string TraceIdOf(HttpContext http) => (string)(http.Items[typeof(ActivityTraceId)] ??= (
        Activity.Current?.TraceId
        ?? (ActivityContext.TryParse(http.Request.Headers.TraceParent, null, out var parent) ? parent.TraceId : ActivityTraceId.CreateRandom())).ToHexString());

    // Laravel Precognition's client drops errors that come in any other type.
    private static bool WantsPlainJson(HttpRequest request)
    {
        var accept = request.Headers.Accept.ToString();
        return accept.Contains("application/json", StringComparison.OrdinalIgnoreCase) && !accept.Contains(ContentType, StringComparison.OrdinalIgnoreCase);
    }

    [LoggerMessage(Message = "{Method} {Route} answered {Status} {Code}, traceId {TraceId}")]
    private static partial void LogRefusal(ILogger logger, LogLevel level, string method, string route, int status, string code, string traceId);
}

/// <summary>A request feature: with it, a failure is shown as a page in place of the envelope.</summary>
internal delegate IResult ProblemPage(ErrorEnvelope error);
