using FormState.Api.Http.OpenApi;

namespace FormState.Api.Stateless;

internal static class DateRangeEndpoints
{
    public static void MapDateRanges(this StatelessApi api)
    {
        api.Map(
                "listPresets",
                "List the presets with their dates",
                """{ "only": ["last7Days", "thisQuarter"], "timeZone": "Europe/Paris" }"""
            )
            .WithTags("Date ranges");
        api.Map("getPreset", "Get one preset's dates", """{ "preset": "lastQuarter", "fiscalYearStartMonth": 4 }""")
            .WithTags("Date ranges");
        api.Map(
                "resolveDateRange",
                "Turn a preset or two dates into a range",
                """{ "preset": "thisMonth", "timeZone": "America/New_York", "list": "weekdays" }"""
            )
            .WithTags("Date ranges")
            .CanFailWith(ProblemKind.ValidationFailed);
    }
}
