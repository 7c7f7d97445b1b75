using System.Runtime.InteropServices;
using FormState.Core.Input;
using FormState.Core.Localization;
using FormState.Core.Routes;
using NodaTime;

namespace FormState.Wasm;

internal sealed record EngineRequest(
    string Method,
    string Path,
    string Query,
    string ContentType,
    string Accept,
    string AcceptLanguage,
    byte[] Body
);

/// <param name="allow">For a 405, the methods that the path takes.</param>
internal delegate void Responder(int status, string contentType, string allow, Span<byte> body);

/// <summary>Does what the web server does around a route: finds it, hands it the request, and writes its reply.</summary>
internal sealed class Dispatcher
{
    private static readonly Limits Limits = new();

    private readonly RouteTable table = new(Limits, new Operations(Limits));

    public void Answer(EngineRequest request, Responder respond)
    {
        var path = request.Path.EndsWith('/') ? request.Path[..^1] : request.Path;
        var routes = table.ById.Values.Where(route => Matches(route, path)).ToList();
        var route = routes.Find(route => route.Method == request.Method);
        var allow = route is null
            ? string.Join(", ", routes.Select(other => other.Method).Order(StringComparer.Ordinal))
            : "";
        var reply = route is null ? Unrouted(allow) : Run(route, path, request);

        using var buffer = new PooledBuffer(32 << 10);
        if (reply.Failed)
        {
            var envelope = reply.Problem.ToEnvelope(traceId: Guid.NewGuid().ToString("N"));
            buffer.WriteJson(envelope, JsonFormats.ForReplies<ErrorEnvelope>());
            respond(envelope.Status, ErrorEnvelopes.ContentTypeFor(request.Accept), allow, BytesOf(buffer));
            return;
        }

        buffer.WriteJson(reply.Value.Envelope, reply.Value.Format);
        respond(200, JsonFormats.ContentType, allow, BytesOf(buffer));
    }

    private static Span<byte> BytesOf(PooledBuffer buffer) => MemoryMarshal.AsMemory(buffer.Written).Span;

    private static Problem Unrouted(string allow) =>
        allow.Length == 0 ? ErrorEnvelopes.NoSuchRoute : ErrorEnvelopes.WrongMethod(allow);

    private static bool Matches(Route route, string path) =>
        route.Parameter is null
            ? path.Equals(route.Path, StringComparison.OrdinalIgnoreCase)
            : FolderOf(path).Equals(FolderOf(route.Path), StringComparison.OrdinalIgnoreCase);

    private static ReadOnlySpan<char> FolderOf(string path) => path.AsSpan(0, path.LastIndexOf('/') + 1);

    private static Result<RouteReply> Run(Route route, string path, EngineRequest request)
    {
        var locale = LocaleCatalog.FromAcceptLanguage(request.AcceptLanguage);
        var call = new RouteCall(new RequestCulture(locale, SystemClock.Instance.GetCurrentInstant()));
        if (!route.HasBody)
        {
            var argument = Uri.UnescapeDataString(path[FolderOf(path).Length..]);
            return route.Answer(call with { Query = request.Query, Argument = argument });
        }

        var encoding = JsonRequests.ValidateNoQuery(request.Query, Limits)
            ?? JsonRequests.DeclaredEncoding(request.ContentType);
        if (encoding.Failed)
        {
            return encoding.Problem;
        }

        return request.Body.Length > Limits.BodyBytes
            ? JsonRequests.TooLarge(Limits.BodyBytes)
            : route.Answer(call with { Body = request.Body, BodyEncoding = encoding.Value });
    }
}
