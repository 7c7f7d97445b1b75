using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Api.Http.Input;
using FormState.Api.Http.OpenApi;
using FormState.Core.Routes;
using Route = FormState.Core.Routes.Route;

namespace FormState.Api.Stateless;

/// <summary>Puts the routes of Core's table on the network, and into the OpenAPI document.</summary>
internal sealed class StatelessApi(IEndpointRouteBuilder app, RouteTable table, IClock clock)
{
    public IEndpointConventionBuilder Map(string id, string summary, string example)
    {
        var route = table.ById[id];
        RequestDelegate handler = http => AnswerAsync(route, http);
        object input = route.HasBody
            ? new BodyMetadata(route.RequestType, Required: true)
            : new QueryMetadata(route.RequestType);
        return app.MapMethods(route.Path, [route.Method], handler)
            // The document lists only the endpoints that name a method.
            .WithMetadata(handler.Method, input, new ReplyMetadata(route.ReplyType), new PathMetadata(route.Parameter))
            .WithMetadata(new StoresNothing())
            .Describe(id, summary, example)
            // Skips the middleware for keys and for storage.
            .ShortCircuit();
    }

    private async Task AnswerAsync(Route route, HttpContext http)
    {
        var reply = await RunAsync(route, http);
        if (reply.Failed)
        {
            await new ProblemReply(reply.Problem).ExecuteAsync(http);
            return;
        }

        await JsonResponse.WriteAsync(http, reply.Value.Envelope, reply.Value.Format);
    }

    private async ValueTask<Result<RouteReply>> RunAsync(Route route, HttpContext http)
    {
        var culture = Caller.CultureOf(http, clock);
        if (!route.HasBody)
        {
            var argument = route.Parameter is { } name ? $"{http.Request.RouteValues[name]}" : "";
            return route.Answer(new RouteCall(culture) { Query = http.Request.QueryText(), Argument = argument });
        }

        var received = await JsonBody.ReceiveAsync(http, table.Limits, takesQuery: false);
        if (received.Failed)
        {
            return received.Problem;
        }

        using var body = received.Value;
        return route.Answer(new RouteCall(culture) { Body = body.Bytes.Written, BodyEncoding = body.Encoding });
    }
}
