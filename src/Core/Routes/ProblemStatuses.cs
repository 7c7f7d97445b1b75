namespace FormState.Core.Routes;

/// <summary>The HTTP status and the title of each kind of problem.</summary>
internal static class ProblemStatuses
{
    public static int Status(this ProblemKind kind) => Describe(kind).Status;

    public static string Title(this ProblemKind kind) => Describe(kind).Title;

    private static (int Status, string Title) Describe(ProblemKind kind) =>
        kind switch
        {
            ProblemKind.MalformedBody => (400, "Malformed body"),
            ProblemKind.Unauthenticated => (401, "Not signed in"),
            ProblemKind.Forbidden => (403, "Not allowed"),
            ProblemKind.NotFound => (404, "Not found"),
            ProblemKind.MethodNotAllowed => (405, "Method not allowed"),
            ProblemKind.RequestTimeout => (408, "Request too slow"),
            ProblemKind.Conflict => (409, "Conflict"),
            ProblemKind.Gone => (410, "Expired"),
            ProblemKind.PreconditionFailed => (412, "Changed in the meantime"),
            ProblemKind.PayloadTooLarge => (413, "Payload too large"),
            ProblemKind.UnsupportedMediaType => (415, "Unsupported media type"),
            ProblemKind.InvalidRequest => (422, "Invalid request"),
            ProblemKind.ValidationFailed => (422, "Validation failed"),
            ProblemKind.IdempotencyKeyReused => (422, "Idempotency key reused"),
            ProblemKind.RateLimited => (429, "Too many requests"),
            ProblemKind.InternalError => (500, "Internal error"),
            ProblemKind.Unavailable => (503, "Unavailable"),
            _ => throw new ArgumentOutOfRangeException(nameof(kind)),
        };
}
