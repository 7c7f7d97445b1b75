namespace FormState.Api.Tests.Http;

/// <summary>What proxies, caches, probes and hosting platforms expect.</summary>
public sealed class HostingTests() : StoredFormTest(Provider.Sqlite)
{
    [Theory]
    [InlineData("\"1-gzip\"", 200)]
    [InlineData("W/\"1-zstd\"", 200)]
    [InlineData("\"7\", \"1;br\"", 200)]
    [InlineData("\"11-gzip\"", 412)]
    public async Task A_tag_that_a_compressing_proxy_changed_still_matches(string tag, int status)
    {
        await Publish();
        var draft = (await Server.Post($"/v1/forms/{Key}/drafts", null)).Data;

        var answer = await Server.Send(
            "PATCH",
            $"/v1/drafts/{draft.At("id")}",
            "{}",
            $"Draft-Token: {draft.At("token")}",
            $"If-Match: {tag}"
        );

        answer.Has(status);
    }

    [Fact]
    public async Task Such_a_tag_also_saves_sending_a_form_again()
    {
        await Publish();
        var tag = (await Server.Get($"/v1/forms/{Key}")).Header("ETag");

        (await Server.Get($"/v1/forms/{Key}", $"If-None-Match: {tag[..^1]}-gzip\"")).Has(304);
    }

    [Fact]
    public async Task Deleting_a_draft_honours_its_condition()
    {
        await Publish();
        var draft = (await Server.Post($"/v1/forms/{Key}/drafts", null)).Data;
        Task<Answer> Delete(string tag) =>
            Server.Send(
                "DELETE",
                $"/v1/drafts/{draft.At("id")}",
                (string)null,
                $"Draft-Token: {draft.At("token")}",
                $"If-Match: {tag}"
            );

        (await Delete("\"9\"")).Fails(412, "precondition_failed");
        (await Delete("\"1\"")).Has(204);
    }

    [Fact]
    public async Task Publishing_honours_its_conditions()
    {
        var url = $"/v1/admin/forms/{Key}";
        Task<Answer> Put(string title, string condition) =>
            Server.Send("PUT", url, With(Example, $"\"title\":\"{title}\""), Admin, condition);

        (await Put("A", "If-Match: *")).Has(412);
        var first = (await Put("A", "If-None-Match: *")).Has(201).Header("ETag");
        (await Put("B", "If-None-Match: *")).Has(412);
        var racing = await Task.WhenAll(
            Enumerable.Range(0, 5).Select(number => Put($"C{number}", $"If-Match: {first}"))
        );

        Assert.Equal([200, 412, 412, 412, 412], racing.Select(answer => answer.Status).Order());
        Assert.Equal("\"2\"", (await Server.Get(url, Admin)).Header("ETag"));
    }

    [Fact]
    public async Task Head_is_answered_as_get_without_a_body()
    {
        Server = Own(await ServerProcess.Start());
        await Publish();

        foreach (
            var path in new[]
            {
                "/healthz",
                "/readyz",
                "/v1/calendars/grid",
                $"/v1/forms/{Key}",
                "/v1/admin/forms",
                "/admin",
                "/nothing",
            }
        )
        {
            using var request = new HttpRequestMessage(HttpMethod.Head, path);
            using var head = await Server.Http.SendAsync(request);
            var get = await Server.Get(path);

            Assert.Equal((get.Status, get.Bytes.Length), ((int)head.StatusCode, head.Content.Headers.ContentLength));
        }
    }

    [Theory]
    [InlineData("Origin: https://app.example.com")]
    [InlineData("Origin: https://other.example.com")]
    [InlineData("Accept: */*")]
    public async Task Every_reply_varies_by_origin(string header)
    {
        UseOwnServer(("Cors:Origins:0", "https://app.example.com"));

        Assert.Contains("Origin", (await Server.Get("/v1/calendars/grid", header)).Header("Vary"));
    }

    [Theory]
    [InlineData("", "8123", "5080", "http://*:8123")]
    [InlineData("http://localhost:1", "8123", "", null)]
    [InlineData("", "", "5080", null)]
    [InlineData("", "", "", "http://localhost:5080")]
    public void Port_says_where_to_listen_unless_urls_does(string urls, string port, string httpPorts, string expected)
    {
        using var settings = new Microsoft.Extensions.Configuration.ConfigurationManager
        {
            ["urls"] = urls,
            ["PORT"] = port,
            ["http_ports"] = httpPorts,
        };

        Assert.Equal(expected, Launch.FindAddress(settings));
    }
}
