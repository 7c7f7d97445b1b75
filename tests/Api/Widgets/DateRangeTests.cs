namespace FormState.Api.Tests.Widgets;

public class DateRangeTests
{
    private static readonly TestApp App = TestApp.Shared;

    [Theory]
    [InlineData("last_7_days?today=2027-03-03", "2027-02-25", "2027-03-03")]
    [InlineData("next7Days?today=2027-03-03", "2027-03-03", "2027-03-10")]
    [InlineData("last3Months?today=2027-05-31", "2027-03-01", "2027-05-31")]
    [InlineData("next6Months?today=2027-08-31", "2027-08-31", "2028-02-29")]
    [InlineData("thisWeek?today=2027-03-07", "2027-03-01", "2027-03-07")]
    [InlineData("thisWeek?today=2027-03-07&locale=en-US", "2027-03-07", "2027-03-13")]
    [InlineData("lastQuarter?today=2027-01-20&fiscalYearStartMonth=2", "2026-08-01", "2026-10-31")]
    [InlineData("lastMonthToDate?today=2027-01-20", "2026-12-01", "2027-01-20")]
    [InlineData("today?timeZone=Pacific/Kiritimati", "2026-04-16", "2026-04-16")]
    [InlineData("allTime", "-", "2026-04-15")]
    public async Task A_preset_gives_its_first_and_last_day(string request, string start, string end)
    {
        var range = (await App.Get($"/v1/date-ranges/presets/{request}")).Data;

        Assert.Equal((start, end), (range.At("start?"), range.At("end")));
    }

    [Fact]
    public async Task The_list_has_all_presets_or_the_chosen_ones()
    {
        Assert.Equal(30, (await App.Get("/v1/date-ranges/presets")).Data.AsArray().Count);
        Assert.Equal(
            "Morgen Heute",
            (await App.Get("/v1/date-ranges/presets?only=tomorrow,today&locale=de")).Data.At("*.label")
        );
    }

    [Theory]
    [InlineData("Europe/London", "2025-03-30", "2025-03-30T00:00:00Z", "2025-03-30T23:00:00Z")]
    [InlineData("America/Santiago", "2024-09-08", "2024-09-08T04:00:00Z", "2024-09-09T03:00:00Z")]
    [InlineData("Pacific/Apia", "2011-12-30", "2011-12-30T10:00:00Z", "2011-12-30T10:00:00Z")]
    public async Task Instants_follow_clock_changes(string zone, string day, string start, string end)
    {
        var range = (await Resolve($$"""{"start":"{{day}}","end":"{{day}}","timeZone":"{{zone}}"}""")).Data;

        Assert.Equal((start, end), (range.At("startInstant"), range.At("endInstant")));
    }

    [Fact]
    public async Task Everything_follows_the_clamped_dates()
    {
        var range = (
            await Resolve("""{"preset":"allTime","min":"2026-04-03","max":"2026-04-11","list":"weekends"}""")
        ).Data;

        Assert.Equal(
            ("allTime", "9", "2026-03-25", "2026-04-04 2026-04-05 2026-04-11"),
            (range.At("preset"), range.At("days"), range.At("previous.start"), range.At("dates.*"))
        );
    }

    [Theory]
    [InlineData("{}", "invalid_request", "preset")]
    [InlineData("""{"start":"2026-01-01","list":"all"}""", "invalid_request", "list")]
    [InlineData("""{"start":"2000-01-01","end":"2010-01-08","list":"all"}""", "invalid_request", "list")]
    [InlineData("""{"preset":"lastYear","today":"0001-06-01"}""", "invalid_request", "preset")]
    [InlineData("""{"end":"9999-12-31"}""", "invalid_request", "end")]
    [InlineData("""{"start":"2026-01-02","end":"2026-01-01"}""", "validation_failed", "end")]
    [InlineData("""{"preset":"lastYear","min":"2026-01-01"}""", "validation_failed", "end")]
    public async Task An_impossible_range_is_refused_at_its_member(string body, string code, string path) =>
        (await Resolve(body)).Fails(422, code, path);

    private static Task<Answer> Resolve(string body) => App.Post("/v1/date-ranges/resolve", body);
}
