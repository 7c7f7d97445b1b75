using System.Text.RegularExpressions;
using FormState.Api.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace FormState.Api.Tests.Http;

public sealed class PublicUrlTests() : StoredFormTest(Provider.Sqlite)
{
    [Theory]
    [Trait("Needs", "nginx")]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Behind_nginx_every_link_that_the_server_gives_can_be_followed(bool stripsPath)
    {
        var mail = Own(new MailServer());
        var port = Ports.Free();
        var url = $"http://127.0.0.1:{port}/fs";
        Server = Own(
            await ServerProcess.Start(
                $"FormState__PublicUrl={url}/",
                $"FormState__Smtp={mail.Url()}",
                "FormState__MailFrom=forms@example.com"
            )
        );
        Own(await Daemon.StartNginx(port, Server.Http.BaseAddress, stripsPath));
        using var outside = new HttpClient { BaseAddress = new Uri(url) };
        outside.DefaultRequestHeaders.Add("Authorization", $"Bearer {ApiClient.AdminKey}");
        await Publish();
        await Server.Send("PUT", $"/v1/admin/forms/{Key}/recipients", """{"emails":["desk@example.com"]}""", Admin);
        string[] ids = [await Submit(Booking), await Submit(Booking)];

        foreach (var paging in new[] { "page", "cursor" })
        {
            var first = JsonNode.Parse(
                await outside.GetStringAsync($"/fs{List}?paging={paging}&perPage=1&sort=createdAt")
            );
            var second = JsonNode.Parse(await outside.GetStringAsync(first.At("links.next")));
            Assert.Equal(ids[1], second.At("data.*.id"));
        }

        using var export = await outside.PostAsync($"/fs/v1/admin/forms/{Key}/exports", ApiClient.Json("{}"));
        await Download(export.Headers.Location.ToString());
        var fileUrl = JsonNode.Parse(await outside.GetStringAsync(export.Headers.Location)).At("data.url");
        Assert.Contains(ids[0], await outside.GetStringAsync(fileUrl));

        await Eventually(() => Server.Get("/healthz"), _ => !mail.Messages.IsEmpty);
        var link = Regex.Match(mail.Messages.First().Message.TextBody, @"http\S+").Value;
        Assert.Equal($"{url}/admin?form={Key}&id={ids[0]}", link);

        foreach (var page in new[] { link, url, $"{url}/forms/{Key}", $"{url}/docs" })
        {
            await AssertFilesLoad(outside, page);
        }

        Assert.Equal(url, JsonNode.Parse(await outside.GetStringAsync("/fs/openapi/v1.json")).At("servers.0.url"));
    }

    [Theory]
    [InlineData("/fs", "/fs/v1/calendars/grid", 200)]
    [InlineData("/fs", "/v1/calendars/grid", 200)]
    [InlineData("/fs", "/fsx/v1/calendars/grid", 404)]
    [InlineData("/a/b", "/a/b/healthz", 200)]
    [InlineData("/forms", "/forms/contact", 200)]
    [InlineData("/forms", "/forms/forms/contact", 200)]
    [InlineData("/forms", "/forms/v1/calendars/grid", 200)]
    [InlineData("/v1", "/v1/calendars/grid", 200)]
    [InlineData("/v1", "/v1/v1/calendars/grid", 200)]
    public async Task A_path_is_answered_with_and_without_its_prefix(string prefix, string path, int status)
    {
        var app = UseOwnServer(("PublicUrl", $"https://example.com{prefix}"));

        using var response = await app.Http.GetAsync(path);

        Assert.Equal(status, (int)response.StatusCode);
    }

    [Fact]
    public async Task A_plain_forms_error_page_and_a_drafts_location_carry_the_path()
    {
        UseOwnServer(("PublicUrl", "https://example.com/fs"));
        await Publish();

        var page = await Server.Post(Submissions, "{}", "Accept: text/html");
        var draft = await Server.Post($"/v1/forms/{Key}/drafts", null);

        Assert.DoesNotMatch("=\"/(?!fs/)", page.Has(422).Text);
        Assert.Equal($"/fs/v1/drafts/{draft.Data.At("id")}", draft.Header("Location"));
    }

    [Fact]
    public void Every_route_lies_under_a_known_root()
    {
        var routes = TestApp.Shared.Services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>();

        var roots = routes.Select(route => $"/{route.RoutePattern.RawText.TrimStart('/').Split('/')[0]}").Distinct();

        Assert.DoesNotContain(roots.Except([.. PublicUrl.OwnRoots, "/"]), root => !root.Contains('{'));
    }

    [Theory]
    [InlineData("/fs")]
    [InlineData("example.com/fs")]
    [InlineData("https://example.com/fs?x=1")]
    [InlineData("https://example.com/a\"b")]
    public async Task A_bad_address_stops_the_start(string url)
    {
        using var server = new ServerProcess($"FormState__PublicUrl={url}");

        Assert.Equal(1, await server.ExitCode());
        Assert.Contains("FormState:PublicUrl must be", server.Output);
    }

    private static async Task AssertFilesLoad(HttpClient outside, string pageUrl)
    {
        using var page = await outside.GetAsync(pageUrl);
        var html = await page.EnsureSuccessStatusCode().Content.ReadAsStringAsync();
        var links = Regex.Matches(html, "(?:src|href)=\"(?!#|data:)([^\"]+)\"");

        Assert.NotEmpty(links);
        foreach (var link in links.Select(match => new Uri(page.RequestMessage.RequestUri, match.Groups[1].Value)))
        {
            Assert.True(link.IsLoopback, $"{pageUrl} names {link}");
            using var file = await outside.GetAsync(link);
            Assert.True(file.IsSuccessStatusCode, $"{pageUrl} names {link}");
        }
    }
}
