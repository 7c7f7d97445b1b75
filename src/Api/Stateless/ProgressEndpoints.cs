using FormState.Api.Http;
using FormState.Api.Http.Input;
using FormState.Api.Http.OpenApi;
using FormState.Contracts.Progress;

namespace FormState.Api.Stateless;

internal static class ProgressEndpoints
{
    private const string Example =
        """{ "value": 2400000, "buffer": 3000000, "max": 5300000, "unit": "bytes", "elapsedSeconds": 12 }""";

    public static void MapProgress(this IEndpointRouteBuilder api)
    {
        var progress = api.MapGroup("/progress").WithTags("Progress");
        progress
            .MapPost("/normalize", FromBody)
            .Describe("normalizeProgress", "Get a progress bar's percent, text, colour and ARIA values", Example);
        progress.MapGet("/normalize", FromQuery).Describe("getProgress", "Get a progress bar from a query", Example);
    }

    private static Reply<ProgressView> FromBody(Body<ProgressRequest> body, Caller caller) =>
        Operations.NormalizeProgress(body.Value, caller.Culture);

    private static Reply<ProgressView> FromQuery(Query<ProgressRequest> query, Caller caller) =>
        Operations.NormalizeProgress(query.Value, caller.Culture);
}
