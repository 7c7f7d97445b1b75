using System.Runtime.InteropServices;
using FormState.Core.Budgets;
using FormState.Core.Errors;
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
    private const int BufferBytes = 32 << 10;

    // The interpreter runs patterns some twenty times slower than the server does.
    private static readonly Limits Limits = new() { PatternMilliseconds = 5_000 };

    private readonly RouteTable table = new(Limits, new Operations(Limits));

    public void Answer(EngineRequest request, Responder respond)
    {
        var path = request.Path.EndsWith('/') ? request.Path[..^1] : request.Path;
        var routes = table.ById.Values.Where(route => Matches(route, path)).ToList();
        var route = routes.Find(route => route.Method == request.Method);
        var allow = route is null
            ? string.Join(", ", routes.Select(other => other.Method).Order(StringComparer.Ordinal))
            : "";
        var reply = route is null ? Unrouted(allow) : Limits.NewBudget().Run(() => RunAndWrite(route, path, request));
        if (reply.Failed)
        {
            var envelope = reply.Problem.ToEnvelope(traceId: Guid.NewGuid().ToString("N"));
            using var error = new PooledBuffer(BufferBytes);
            error.WriteJson(envelope, JsonFormats.ForReplies<ErrorEnvelope>());
            respond(envelope.Status, ErrorEnvelopes.ContentTypeFor(request.Accept), allow, BytesOf(error));
            return;
        }

        using var data = reply.Value;
        respond(200, JsonFormats.ContentType, allow, BytesOf(data));
    }

    private static Result<PooledBuffer> RunAndWrite(Route route, string path, EngineRequest request)
    {
        Work.Allow(request.Body.Length);
        var reply = Run(route, path, request);
        if (reply.Failed)
        {
            return reply.Problem;
        }

        var buffer = new PooledBuffer(BufferBytes);
        buffer.WriteJson(reply.Value.Envelope, reply.Value.Format);
        return buffer;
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
