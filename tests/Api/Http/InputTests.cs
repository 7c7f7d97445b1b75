using System.Text;

namespace FormState.Api.Tests.Http;

public class InputTests
{
    private const string Grid = "/v1/calendars/grid";
    private const string Mount = "/v1/repeaters/mount";
    private static readonly TestApp App = TestApp.Shared;

    [Theory]
    [InlineData(
        """{"mode":"range","minRange":3,"selection":{"start":"2026-04-10"}}""",
        """{"MODE":"Range","min_range":"3","Selection":{"start":" 2026/4/10 ","end":""}}"""
    )]
    [InlineData(
        """{"fixedWeeks":true,"allowNavigation":false}""",
        """{"fixed-weeks":"on","allowNavigation":0,"readonly":"no"}"""
    )]
    [InlineData("""{"disabledWeekdays":[0,6],"months":2}""", """{"disabledWeekdays":"0, 6","months":2.0}""")]
    [InlineData("""{"disabledWeekdays":[3]}""", """{"disabledWeekdays":3}""")]
    [InlineData("{}", """{"startDay":"AUTO","locale":"","timeZone":"","separator":"","min":null,"specialDays":[]}""")]
    [InlineData("""{"month":"2026-05"}""", """{ /* spring */ "month":"2026/5", }""")]
    [InlineData("""{"min":"2026-04-10"}""", """{"min":"2026-04-10T23:00:00-08:00"}""")]
    [InlineData("""{"min":"2026-04-11"}""", """{"min":"2026-04-10T15:00:00.000Z","time_zone":"asia/tokyo"}""")]
    public async Task Loose_input_gives_the_same_reply_as_clean_input(string clean, string loose) =>
        Assert.Equal((await App.Post(Grid, clean)).Has(200).Text, (await App.Post(Grid, loose)).Text);

    [Fact]
    public async Task A_query_reads_like_a_body()
    {
        var posted = await App.Post(
            Grid,
            """{"disabledWeekdays":[0,5,6],"selection":{"date":"2026-04-02"},"min":"2026-04-02"}"""
        );
        var queried = await App.Get(
            $"{Grid}?disabled_weekdays=0,5&disabled_weekdays=6&selection[date]=2026-04-02&min=2026-04-02T01:00:00+02:00&max="
        );

        Assert.Equal(posted.Has(200).Text, queried.Text);
    }

    [Fact]
    public async Task Operations_are_read_in_the_zone_of_their_state()
    {
        var answer = await App.Post(
            "/v1/calendars/mutate",
            """{"operations":[{"op":"select","date":"2026-04-10T22:30:00Z"}],"state":{"timeZone":"Europe/Oslo"}}"""
        );

        Assert.Equal("2026-04-11", answer.Data.At("state.selection.date"));
    }

    [Theory]
    [InlineData("utf-8", true, "application/json")]
    [InlineData("utf-16", true, "application/json; charset=utf-8")]
    [InlineData("utf-16BE", true, null)]
    [InlineData("utf-32", true, "text/plain")]
    [InlineData("windows-1252", false, "application/json; charset=\"windows-1252\"")]
    [InlineData("utf-8", false, "application/x-www-form-urlencoded")]
    public async Task A_marked_or_declared_encoding_is_read(string name, bool marked, string contentType)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        byte[] body =
        [
            .. marked ? encoding.Preamble : [],
            .. encoding.GetBytes("""{"template":{"price":"5 € für Zoë"}}"""),
        ];

        Assert.Equal(
            "5 € für Zoë",
            (await App.Send("POST", Mount, ApiClient.Bytes(body, contentType))).Data.At("values.0.price")
        );
    }

    [Fact]
    public async Task Invalid_bytes_are_refused_with_their_place()
    {
        var answer = await App.Send(
            "POST",
            Mount,
            ApiClient.Bytes(Encoding.Latin1.GetBytes("""{"template":{"ë":1}}"""), "application/json")
        );

        Assert.Contains("byte 15", answer.Fails(400, "malformed_body").Json.At("message"));
    }

    [Theory]
    [InlineData("")]
    [InlineData("// a comment makes it loose\n")]
    public async Task Users_own_json_passes_through_unchanged(string prefix)
    {
        const string Values =
            """{"Z_z":19.90,"a":12345678901234567890123456789012,"2":"🎂 <é> \"\n","1":[1E+400,{"":null}]}""";

        Assert.Contains(
            $"\"values\":[{Values}]",
            (await App.Post(Mount, $$"""{{prefix}}{"template":{{Values}}}""")).Text
        );
    }

    [Fact]
    public async Task Every_faulty_member_is_named()
    {
        var answer = await App.Post(
            "/v1/calendars/mutate",
            """
            {"state":{"minRnage":3,"months":25,"min":"03/04/2026","timeZone":"Nowhere","unavailableDates":["2026-04-01","2026-02-30"]},
             "operations":[null,{"op":"select"},{"op":"next","date":"2026-04-01"},{"op":"selct"}]}
            """
        );

        answer.IsInvalidAt(
            "state.minRnage",
            "state.months",
            "state.min",
            "state.timeZone",
            "state.unavailableDates.1",
            "operations.0",
            "operations.1.date",
            "operations.2.date",
            "operations.3.op"
        );
        Assert.Contains("Did you mean `minRange`?", (string)answer.Json["errors"]["state.minRnage"][0]);
        Assert.Contains("ambiguous", (string)answer.Json["errors"]["state.min"][0]);
    }

    [Theory]
    [InlineData(Grid, """{"months":1,"months":2}""", "months")]
    [InlineData(Grid, """{"minRange":1,"min_range":2}""", "minRange")]
    [InlineData(Grid, """{"mode":"single, range"}""", "mode")]
    [InlineData(Grid, """{"mode":1}""", "mode")]
    [InlineData(Grid, """{"today":"0000-01-01"}""", "today")]
    [InlineData(Grid, """{"min":"0001-01-01T00:00:00+05:00","timeZone":"UTC"}""", "min")]
    [InlineData(Grid, """{"specialDisabled":[null]}""", "specialDisabled.0")]
    [InlineData(Grid, "[1]", "")]
    [InlineData(Grid, "null", "")]
    [InlineData(Grid + "?locale=fr", "{}", "locale")]
    [InlineData(Mount, """{"template":{"a":1,"a":2}}""", "template.a")]
    [InlineData("/v1/progress/normalize", """{"value":1e-40}""", "value")]
    [InlineData("/v1/progress/normalize", """{"value":"1,5"}""", "value")]
    public async Task Input_that_could_be_misread_is_refused(string route, string body, string path) =>
        (await App.Post(route, body)).IsInvalidAt(path);

    [Fact]
    public async Task A_lone_surrogate_is_refused_at_its_place() =>
        (await App.Post(Mount, """{"template":{"name":"\ud83c"}}""")).Fails(400, "malformed_body", "template.name");

    [Fact]
    public async Task Broken_json_is_refused_with_its_line() =>
        Assert.Contains(
            "line 2, column 12",
            (await App.Post(Mount, "{\n\"template\":}")).Fails(400, "malformed_body").Json.At("message")
        );
}
