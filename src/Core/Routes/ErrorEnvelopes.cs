namespace FormState.Core.Routes;

/// <summary>A problem as it is sent.</summary>
internal static class ErrorEnvelopes
{
    public const string ContentType = "application/problem+json";

    public static Problem NoSuchRoute { get; } =
        ProblemKind.NotFound.Because("There is nothing at this address. The routes are listed at /docs.");

    public static Problem WrongMethod(string allowed) =>
        ProblemKind.MethodNotAllowed.Because($"This route takes {allowed}.");

    public static ErrorEnvelope ToEnvelope(this Problem problem, string traceId) =>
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

    /// <summary>Laravel Precognition's client drops errors that come in any other type than the one it asks for.</summary>
    public static string ContentTypeFor(string accept)
    {
        var wantsPlainJson =
            accept.Contains("application/json", StringComparison.OrdinalIgnoreCase)
            && !accept.Contains(ContentType, StringComparison.OrdinalIgnoreCase);
        return wantsPlainJson ? Input.JsonFormats.ContentType : ContentType;
    }
}
