using FormState.Api.Http;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace FormState.Api.Tests.Http;

public sealed class MemoryClaimTests() : StoredFormTest(Provider.Sqlite)
{
    [Theory]
    [InlineData("/v1/repeaters/mount", """{"template":{},"count":2000}""")]
    [InlineData(
        "/v1/repeaters/mount",
        """{"template":{},"children":{"rows":{"template":{},"count":2000}},"values":[{}]}"""
    )]
    [InlineData(
        "/v1/repeaters/mutate",
        """{"state":{"template":{},"children":{"rows":{"template":{},"count":2000}}},"operations":[{"op":"add","newId":"a"},{"op":"delete","id":"a"}]}"""
    )]
    [InlineData("/v1/key-values/normalize", """{"rows":[],"minRows":20000}""")]
    public async Task A_small_request_that_builds_much_needs_room_in_the_budget(string path, string body)
    {
        var app = UseOwnServer();

        (await app.Post(path, body)).Has(200);
        FillBudget(app);
        (await app.Post(path, body)).Fails(503, "unavailable");
        (await app.Post("/v1/repeaters/mount", """{"template":{},"count":100}""")).Has(200);
    }

    [Fact]
    public async Task A_large_reply_to_a_query_needs_room_too()
    {
        var app = UseOwnServer();
        FillBudget(app);

        (await app.Get("/v1/calendars/grid?months=24&fixedWeeks=true")).Fails(503, "unavailable");
    }

    [Fact]
    public async Task A_large_draft_is_not_read_without_room()
    {
        var app = UseOwnServer();
        await Publish(FormOf("""{"name":"text","type":"text"}"""));
        var small = await Start(10);
        var large = await Start(40_000);

        (await Open(large)).Has(200);
        FillBudget(app);
        (await Open(large)).Fails(503, "unavailable");
        (await Open(small)).Has(200);

        async Task<JsonNode> Start(int length) =>
            (await app.Post($"/v1/forms/{Key}/drafts", $$$"""{"values":{"text":"{{{new string(' ', length)}}}"}}"""))
                .Has(201)
                .Data;
        Task<Answer> Open(JsonNode draft) =>
            app.Get($"/v1/drafts/{draft.At("id")}", $"Draft-Token: {draft.At("token")}");
    }

    [Fact]
    public async Task A_large_state_fits_the_smallest_budget()
    {
        var app = UseOwnServer(("Limits:BodyBytes", $"{1 << 20}"), ("Limits:InFlightBytes", $"{1 << 20}"));

        Assert.Equal(
            "15000",
            (await app.Post("/v1/repeaters/mount", """{"template":{},"count":15000}""")).Has(200).Data.At("count")
        );
    }

    // An earlier request gives its share back a moment after its client has the reply.
    private static void FillBudget(TestApp app)
    {
        var budget = app.Services.GetRequiredService<MemoryBudget>();
        Assert.True(
            SpinWait.SpinUntil(() => budget.TryHold(new DefaultHttpContext(), budget.MaxHeld), TimeSpan.FromMinutes(1))
        );
    }
}
