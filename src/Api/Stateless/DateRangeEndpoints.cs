using FormState.Api.Http;
using FormState.Api.Http.Input;
using FormState.Api.Http.OpenApi;
using FormState.Contracts.DateRanges;

namespace FormState.Api.Stateless;

internal static class DateRangeEndpoints
{
    public static void MapDateRanges(this IEndpointRouteBuilder api)
    {
        var ranges = api.MapGroup("/date-ranges").WithTags("Date ranges");
        ranges
            .MapGet("/presets", ListPresets)
            .Describe(
                "listPresets",
                "List the presets with their dates",
                """{ "only": ["last7Days", "thisQuarter"], "timeZone": "Europe/Paris" }"""
            );
        ranges
            .MapGet("/presets/{preset}", GetPreset)
            .Describe(
                "getPreset",
                "Get one preset's dates",
                """{ "preset": "lastQuarter", "fiscalYearStartMonth": 4 }"""
            );
        ranges
            .MapPost("/resolve", Resolve)
            .CanFailWith(ProblemKind.ValidationFailed)
            .Describe(
                "resolveDateRange",
                "Turn a preset or two dates into a range",
                """{ "preset": "thisMonth", "timeZone": "America/New_York", "list": "weekdays" }"""
            );
    }

    private static Reply<IReadOnlyList<DateRange>> ListPresets(
        Query<PresetListQuery> query,
        Caller caller,
        Operations operations
    ) => operations.ListPresets(query.Value, caller.Culture);

    private static Reply<DateRange> GetPreset(
        string preset,
        Query<PresetQuery> query,
        Caller caller,
        Operations operations
    ) => operations.GetPreset(preset, query.Value, caller.Culture);

    private static Reply<DateRange> Resolve(Body<ResolveRangeRequest> body, Caller caller, Operations operations) =>
        operations.ResolveDateRange(body.Value, caller.Culture);
}
