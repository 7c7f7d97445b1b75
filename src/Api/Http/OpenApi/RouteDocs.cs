namespace FormState.Api.Http.OpenApi;

internal sealed record BodyMetadata(Type Type, bool Required);

internal sealed record QueryMetadata(Type Type);

/// <summary>The path's parameter, where the handler has no argument that names it.</summary>
internal sealed record PathMetadata(string? Parameter);

internal sealed record ReplyMetadata(Type Type);

/// <summary>The body is one file, as multipart.</summary>
internal sealed record UploadMetadata;

/// <summary>The body may also be what a browser's form posts.</summary>
internal sealed record FormPostMetadata;

/// <summary>The route needs a key with at least this role.</summary>
internal sealed record KeyMetadata(string Role);

/// <summary>One object that holds the example's path parameters and its body or query.</summary>
internal sealed record ExampleMetadata(string Json);

internal sealed record ErrorMetadata(IReadOnlyList<ProblemKind> Kinds);

/// <summary>
/// A success. Without a media type it carries the handler's JSON reply, unless its status has no body.
/// </summary>
internal sealed record SuccessMetadata(int Status, string Description, string? MediaType);

internal sealed record HeaderMetadata(string Name, string Description, bool Required);

/// <summary>What a route tells the document beyond its handler's types.</summary>
internal static class RouteDocs
{
    public static TBuilder Describe<TBuilder>(this TBuilder route, string id, string summary, string example = "{}")
        where TBuilder : IEndpointConventionBuilder =>
        route.WithName(id).WithSummary(summary).WithMetadata(new ExampleMetadata(example));

    public static TBuilder CanFailWith<TBuilder>(this TBuilder route, params ProblemKind[] kinds)
        where TBuilder : IEndpointConventionBuilder => route.WithMetadata(new ErrorMetadata(kinds));

    /// <summary>For a handler that returns more than one kind of result.</summary>
    public static RouteHandlerBuilder Replies<T>(this RouteHandlerBuilder route) =>
        route.WithMetadata(new ReplyMetadata(typeof(DataEnvelope<T>)));

    public static RouteHandlerBuilder Answers(
        this RouteHandlerBuilder route,
        int status,
        string description,
        string? mediaType = null
    ) => route.WithMetadata(new SuccessMetadata(status, description, mediaType));

    public static TBuilder TakesHeader<TBuilder>(
        this TBuilder route,
        string name,
        string description,
        bool required = false
    )
        where TBuilder : IEndpointConventionBuilder =>
        route.WithMetadata(new HeaderMetadata(name, description, required));
}
