using System.Text.Json;

namespace FormState.Core;

/// <summary>
/// A way in which a request can fail. A <see cref="FormEngine"/> reports <see cref="InvalidRequest"/>,
/// <see cref="ValidationFailed"/> and <see cref="NotFound"/>; the others arise in the server.
/// </summary>
public enum ProblemKind
{
    /// <summary>The caller's options are wrong, so the calling program needs a fix.</summary>
    InvalidRequest,

    /// <summary>The form's data breaks its rules, so the person filling it in has something to correct.</summary>
    ValidationFailed,

    /// <summary>The request names something that does not exist.</summary>
    NotFound,

    /// <summary>The body can't be read.</summary>
    MalformedBody,

    /// <summary>The key is missing or wrong.</summary>
    Unauthenticated,

    /// <summary>The key's role is too low.</summary>
    Forbidden,

    /// <summary>The route does not take this HTTP method.</summary>
    MethodNotAllowed,

    /// <summary>The body arrived too slowly.</summary>
    RequestTimeout,

    /// <summary>What is stored does not allow this now.</summary>
    Conflict,

    /// <summary>The draft or export has expired.</summary>
    Gone,

    /// <summary>The resource has changed since the caller read it.</summary>
    PreconditionFailed,

    /// <summary>The request is larger than a limit.</summary>
    PayloadTooLarge,

    /// <summary>The body's media type or charset is not supported.</summary>
    UnsupportedMediaType,

    /// <summary>The idempotency key was used for other data.</summary>
    IdempotencyKeyReused,

    /// <summary>The client has sent too many requests.</summary>
    RateLimited,

    /// <summary>A bug in the server.</summary>
    InternalError,

    /// <summary>The server is busy, or something that it needs is down.</summary>
    Unavailable,
}

internal static class ProblemKinds
{
    public static Problem Because(this ProblemKind kind, string message) => new(kind, message);

    /// <summary>The kind as the error envelope spells it, such as invalid_request.</summary>
    public static string Code(this ProblemKind kind) => JsonNamingPolicy.SnakeCaseLower.ConvertName(kind.ToString());
}
