using FormState.Api.Http;
using FormState.Api.Http.Input;
using FormState.Api.Http.OpenApi;
using FormState.Api.Localization;
using FormState.Contracts.Progress;

namespace FormState.Api.Widgets.Progress;

internal static class ProgressEndpoints
{
    private const string Example = """{ "value": 2400000, "buffer": 3000000, "max": 5300000, "unit": "bytes", "elapsedSeconds": 12 }""";

    public static void MapProgress(this IEndpointRouteBuilder api)
    {
        var progress = api.MapGroup("/progress").WithTags("Progress");
        progress.MapPost("/normalize", FromBody).Describe("normalizeProgress", "Get a progress bar's percent, text, colour and ARIA values", Example);
        progress.MapGet("/normalize", FromQuery).Describe("getProgress", "Get a progress bar from a query", Example);
    }

    private static Reply<ProgressView> FromBody(Body<ProgressRequest> body, Viewer viewer) => ProgressBar.Show(body.Value, viewer.LocaleFor(body.Value.Locale));

    private static Reply<ProgressView> FromQuery(Query<ProgressRequest> query, Viewer viewer) => ProgressBar.Show(query.Value, viewer.LocaleFor(query.Value.Locale));
}
