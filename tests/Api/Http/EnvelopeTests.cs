namespace FormState.Api.Tests.Http;

public class EnvelopeTests
{
    private const string Progress = "/v1/progress/normalize";
    private static readonly TestApp App = TestApp.Shared;

    [Theory]
    [InlineData("GET", "/v1/missing", null, 404, "not_found")]
    [InlineData("GET", "/openapi/v2.json", null, 404, "not_found")]
    [InlineData("DELETE", Progress, null, 405, "method_not_allowed")]
    [InlineData("POST", Progress, " ", 400, "malformed_body")]
    [InlineData("POST", Progress, "{} {}", 400, "malformed_body")]
    public async Task The_frameworks_failures_get_the_envelope(
        string method,
        string path,
        string body,
        int status,
        string code
    )
    {
        var answer = (await App.Send(method, path, body, "Origin: https://app.example")).Fails(status, code);

        Assert.Equal("application/problem+json", answer.MediaType);
        Assert.Equal("*", answer.Header("Access-Control-Allow-Origin"));
    }

    [Theory]
    [InlineData("application/json", "application/json")]
    [InlineData("application/json, application/problem+json", "application/problem+json")]
    [InlineData("*/*", "application/problem+json")]
    public async Task The_envelopes_type_follows_accept(string accept, string mediaType) =>
        Assert.Equal(mediaType, (await App.Get("/v1/missing", $"Accept: {accept}")).MediaType);

    [Fact]
    public async Task The_trace_id_finds_the_log_line()
    {
        var answer = await App.Get(
            "/v1/missing",
            "traceparent: 00-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-01"
        );

        Assert.Equal("0af7651916cd43dd8448eb211c80319c", answer.Json.At("traceId"));
        Assert.Contains(App.Log.Lines, line => line.Contains("404") && line.Contains(answer.Json.At("traceId")));
    }

    [Theory]
    [InlineData("application/xml")]
    [InlineData("application/json; charset=klingon")]
    public async Task Other_media_types_are_refused(string contentType) =>
        (await App.Send("POST", Progress, ApiClient.Bytes("{}"u8.ToArray(), contentType))).Fails(
            415,
            "unsupported_media_type"
        );

    [Fact]
    public async Task Limits_are_settings_and_are_named()
    {
        await using var app = new TestApp(
            ("Limits:BodyBytes", "2000"),
            ("Limits:Depth", "20"),
            ("Limits:Violations", "2")
        );

        Assert.Contains(
            "2,000 bytes",
            (await app.Post(Progress, new string(' ', 2001))).Fails(413, "payload_too_large").Text
        );
        Assert.Contains(
            "20 levels",
            (await app.Post(Progress, new string('[', 21) + new string(']', 21))).Fails(400, "malformed_body").Text
        );
        Assert.Equal(
            "true",
            (await app.Post(Progress, """{"a":1,"b":1,"c":1}""")).IsInvalidAt("a", "b").Json.At("truncated")
        );
    }

    [Fact]
    public async Task A_preflight_is_open_to_any_origin()
    {
        var answer = await App.Send(
            "OPTIONS",
            Progress,
            (string)null,
            "Origin: https://app.example",
            "Access-Control-Request-Method: POST",
            "Access-Control-Request-Headers: content-type"
        );

        Assert.Equal("*", answer.Has(204).Header("Access-Control-Allow-Origin"));
    }
}
