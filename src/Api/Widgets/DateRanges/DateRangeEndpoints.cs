using FormState.Api.Http;
using FormState.Api.Http.Converters;
using FormState.Api.Http.Errors;
using FormState.Api.Http.Input;
using FormState.Api.Http.OpenApi;
using FormState.Api.Localization;
using FormState.Contracts.DateRanges;

namespace FormState.Api.Widgets.DateRanges;

internal static class DateRangeEndpoints
{
    public static void MapDateRanges(this IEndpointRouteBuilder api)
    {
        var ranges = api.MapGroup("/date-ranges").WithTags("Date ranges");
        ranges.MapGet("/presets", ListPresets)
            .Describe("listPresets", "List the presets with their dates", """{ "only": ["last7Days", "thisQuarter"], "timeZone": "Europe/Paris" }""");
        ranges.MapGet("/presets/{preset}", GetPreset)
            .Describe("getPreset", "Get one preset's dates", """{ "preset": "lastQuarter", "fiscalYearStartMonth": 4 }""");
        ranges.MapPost("/resolve", Resolve).CanFailWith(ErrorKind.ValidationFailed)
            .Describe("resolveDateRange", "Turn a preset or two dates into a range", """{ "preset": "thisMonth", "timeZone": "America/New_York", "list": "weekdays" }""");
    }

    private static Reply<IReadOnlyList<DateRange>> ListPresets(Query<PresetListQuery> query, Viewer viewer, Limits limits)
    {
        var resolver = new RangeResolver(viewer.SettingFor(query.Value), limits);
        var ranges = new List<DateRange>();
        foreach (var preset in query.Value.Only is { Count: > 0 } only ? only.Distinct() : Enum.GetValues<Preset>())
        {
            var range = resolver.Resolve(new ResolveRangeRequest { Preset = preset });
            if (range.Failed)
            {
                return range.Problem;
            }

            ranges.Add(range.Value);
        }

        return new(ranges);
    }

    private static Reply<DateRange> GetPreset(string preset, Query<PresetQuery> query, Viewer viewer, Limits limits) => WireNames.Find<Preset>(preset) is { } known
        ? new RangeResolver(viewer.SettingFor(query.Value), limits).Resolve(new ResolveRangeRequest { Preset = known })
        : ErrorKind.NotFound.Because($"There is no preset {Wording.Quote(preset)}. {Wording.Suggest(preset, WireNames.AllOf(typeof(Preset)))}");

    private static Reply<DateRange> Resolve(Body<ResolveRangeRequest> body, Viewer viewer, Limits limits) =>
        new RangeResolver(viewer.SettingFor(body.Value), limits).Resolve(body.Value);
}
