namespace FormState.Api.Http.Errors;

/// <summary>A way in which a request can fail.</summary>
internal sealed record ErrorKind(int Status, string Code, string Title)
{
    public static readonly ErrorKind MalformedBody = new(400, "malformed_body", "Malformed body");
    public static readonly ErrorKind Unauthenticated = new(401, "unauthenticated", "Not signed in");
    public static readonly ErrorKind Forbidden = new(403, "forbidden", "Not allowed");
    public static readonly ErrorKind NotFound = new(404, "not_found", "Not found");
    public static readonly ErrorKind MethodNotAllowed = new(405, "method_not_allowed", "Method not allowed");
    public static readonly ErrorKind RequestTimeout = new(408, "request_timeout", "Request too slow");
    public static readonly ErrorKind Conflict = new(409, "conflict", "Conflict");
    public static readonly ErrorKind Gone = new(410, "gone", "Expired");
    public static readonly ErrorKind PreconditionFailed = new(412, "precondition_failed", "Changed in the meantime");
    public static readonly ErrorKind PayloadTooLarge = new(413, "payload_too_large", "Payload too large");
    public static readonly ErrorKind UnsupportedMediaType = new(415, "unsupported_media_type", "Unsupported media type");
    public static readonly ErrorKind InvalidRequest = new(422, "invalid_request", "Invalid request");
    public static readonly ErrorKind ValidationFailed = new(422, "validation_failed", "Validation failed");
    public static readonly ErrorKind IdempotencyKeyReused = new(422, "idempotency_key_reused", "Idempotency key reused");
    public static readonly ErrorKind RateLimited = new(429, "rate_limited", "Too many requests");
    public static readonly ErrorKind InternalError = new(500, "internal_error", "Internal error");
    public static readonly ErrorKind Unavailable = new(503, "unavailable", "Unavailable");

    public Problem Because(string message) => new(this, message);
}
