using System.Text.RegularExpressions;
using FormState.Core.Routes;
using Microsoft.Extensions.DependencyInjection;

namespace FormState.Api.Tests.Http;

public sealed class PageTests
{
    [Theory]
    [InlineData("/forms/any", "https://shop.example http://127.0.0.1:8080")]
    [InlineData("/admin", "'none'")]
    [InlineData("/", "'none'")]
    public async Task Only_a_hosted_form_may_be_framed_and_only_by_the_named_sites(string path, string ancestors)
    {
        await using var app = new TestApp(
            ("FrameAncestors:0", "https://shop.example/"),
            ("FrameAncestors:1", "http://127.0.0.1:8080")
        );

        Assert.EndsWith($"frame-ancestors {ancestors}", await HeaderOf(app, path, "Content-Security-Policy"));
        Assert.EndsWith("frame-ancestors 'none'", await HeaderOf(TestApp.Shared, path, "Content-Security-Policy"));
    }

    [Fact]
    public async Task Without_an_engine_no_page_may_run_WebAssembly() =>
        Assert.Contains("script-src 'self';", await HeaderOf(TestApp.Shared, "/forms/any", "Content-Security-Policy"));

    [Theory]
    [InlineData("FormState__BrowserEngine=.")]
    [InlineData("FormState__FrameAncestors__0=https://a.example; script-src *")]
    [InlineData("FormState__FrameAncestors__0=https://a.example/page")]
    [InlineData("FormState__FrameAncestors=https://a.example")]
    public async Task A_wrong_setting_of_the_pages_stops_the_start(string setting)
    {
        using var server = new ServerProcess(setting);

        Assert.Equal(1, await server.ExitCode());
        Assert.Contains($"FormState:{setting.Split("__")[1].Split('=')[0]}", server.Output);
    }

    [Fact]
    public async Task The_files_that_a_page_names_are_kept_for_good_and_no_others()
    {
        var html = await TestApp.Shared.Http.GetStringAsync("/forms/any", TestContext.Current.CancellationToken);
        var paths = Regex.Matches(html, "\"(/assets/[^\"]+)\"").Select(match => match.Groups[1].Value).ToList();

        Assert.Contains(paths, path => path.EndsWith("/client/stores/form.js", StringComparison.Ordinal));
        foreach (var path in paths)
        {
            Assert.Contains("immutable", await HeaderOf(TestApp.Shared, path, "Cache-Control"));
        }

        Assert.Equal("no-cache", await HeaderOf(TestApp.Shared, "/assets/client/index.js", "Cache-Control"));
        Assert.Equal("no-cache", await HeaderOf(TestApp.Shared, "/assets/~0123/client/index.js", "Cache-Control"));
    }

    [Fact]
    public async Task The_server_offers_every_route_of_the_shared_table()
    {
        var paths = (
            await TestApp.Shared.Http.GetStringAsync("/openapi/v1.json", TestContext.Current.CancellationToken)
        );
        var table = TestApp.Shared.Services.GetRequiredService<RouteTable>();

        Assert.All(table.ById, route =>
            Assert.Equal(
                route.Key,
                (string)
                    JsonNode.Parse(paths)["paths"][route.Value.Path][route.Value.Method.ToLowerInvariant()][
                        "operationId"
                    ]
            )
        );
    }

    [Fact]
    public async Task Any_site_may_import_the_elements() =>
        Assert.Equal("*", await HeaderOf(TestApp.Shared, "/assets/client/elements.js", "Access-Control-Allow-Origin"));

    private static async Task<string> HeaderOf(TestApp app, string path, string name)
    {
        using var response = await app.Http.GetAsync(path, TestContext.Current.CancellationToken);
        return new Answer(response, []).Has(200).Header(name);
    }
}
