using System.IO.Compression;

namespace FormState.Api.Tests.Http;

public class CompressionTests
{
    [Theory]
    [InlineData("/v1/calendars/grid?months=24")]
    [InlineData("/v1/calendars/grid?months=25")]
    [InlineData("https://localhost/v1/calendars/grid")]
    public async Task Replies_are_compressed_only_when_the_setting_says_so(string path)
    {
        await using var app = new TestApp(("Compression", "true"));
        var plain = await Get(TestApp.Shared, path);
        var packed = await Get(app, path);

        Assert.Empty(plain.Content.Headers.ContentEncoding);
        Assert.Equal(["gzip"], packed.Content.Headers.ContentEncoding);
        using var unpacked = new StreamReader(
            new GZipStream(await packed.Content.ReadAsStreamAsync(), CompressionMode.Decompress)
        );
        Assert.Equal(await plain.Content.ReadAsStringAsync(), await unpacked.ReadToEndAsync());
    }

    [Fact]
    public async Task Scripts_are_always_compressed() =>
        Assert.Equal(["gzip"], (await Get(TestApp.Shared, "/assets/lib/api.js")).Content.Headers.ContentEncoding);

    private static Task<HttpResponseMessage> Get(TestApp app, string path) =>
        app.Http.SendAsync(
            new HttpRequestMessage(HttpMethod.Get, path)
            {
                Headers =
                {
                    { "Accept-Encoding", "gzip" },
                    { "traceparent", "00-4bf92f3577b34da6a3ce929d0e0e4736-00f067aa0ba902b7-01" },
                },
            }
        );
}
