using FormState.Api.Http.Errors;
using FormState.Core;
using Microsoft.AspNetCore.Http;

namespace FormState.Api.Tests.Http;

public class TrueCauseTests
{
    [Theory]
    [InlineData("03/04/2026", "is ambiguous")]
    [InlineData("13/04/2026", "does not begin with its year")]
    [InlineData("04.04.2026", "does not begin with its year")]
    [InlineData("2026-02-30", "names a day that does not exist")]
    public async Task An_unreadable_date_has_its_cause_once(string date, string cause)
    {
        var answer = await TestApp.Shared.Post("/v1/date-ranges/resolve", $$"""{"start":"{{date}}"}""");

        Assert.Contains(cause, answer.IsInvalidAt("start").Json.At("message"));
    }

    [Theory]
    [InlineData("/v1/calendars/grid", """{"mode":"rnage","selection":{"start":"2026-01-01"}}""", "mode")]
    [InlineData(
        "/v1/calendars/mutate",
        """{"state":{"mode":"range","selection":{"start":"x","end":"2026-01-01"}}}""",
        "state.selection.start"
    )]
    [InlineData("/v1/sliders/normalize", """{"values":[1],"pips":{"mode":"cuont","count":3}}""", "pips.mode")]
    public async Task A_member_is_not_blamed_for_its_unreadable_neighbour(string url, string body, string path) =>
        (await TestApp.Shared.Post(url, body)).IsInvalidAt(path);

    [Fact]
    public async Task An_error_page_that_fails_gives_way_to_the_envelope()
    {
        using var body = new MemoryStream();
        var http = new DefaultHttpContext { RequestServices = TestApp.Shared.Services };
        http.Response.Body = body;
        http.Features.Set<ProblemPage>(_ => throw new InvalidOperationException());

        await new ProblemReply(Problem.FieldFailed("name", "required", "Fill it in.")).ExecuteAsync(http);
        await http.Response.CompleteAsync();

        Assert.Equal("validation_failed", JsonNode.Parse(body.ToArray()).At("code"));
    }
}
