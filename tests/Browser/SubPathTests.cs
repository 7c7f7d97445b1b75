using System.Collections.Concurrent;

namespace FormState.Browser.Tests;

[Trait("Needs", "nginx")]
public class SubPathTests : PageTest
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task The_pages_and_the_elements_work_under_a_path_behind_nginx(bool stripsPath)
    {
        var port = Ports.Free();
        var url = $"http://127.0.0.1:{port}/fs";
        using var server = await ServerProcess.Start($"FormState__PublicUrl={url}");
        using var nginx = await Daemon.StartNginx(port, server.Http.BaseAddress, stripsPath);
        const string Definition = """
            {"title":"Photos","confirm":false,"steps":[{"key":"a","fields":[{"name":"name","type":"text"},{"name":"photo","type":"file"}]}]}
            """;
        (await server.Send("PUT", "/v1/admin/forms/photos", Definition, Admin)).Has(201);
        var missing = new ConcurrentQueue<string>();
        Page.Response += (_, response) =>
        {
            if (response.Status == 404)
            {
                missing.Enqueue(response.Url);
            }
        };

        await Page.GotoAsync($"{url}/forms/photos");
        await Page.Locator("input[type=file]").SetInputFilesAsync(Repository.PathOf("http-requests/photo.png"));
        await Expect(Page.GetByAltText("Preview of photo.png")).ToBeVisibleAsync();
        await SubmitName("Hosted");

        await OpenOtherSite(
            $"""<script type="module" src="{url}/assets/client/elements.js"></script><fs-form base-url="{url}" form-key="photos"></fs-form>"""
        );
        await SubmitName("Embedded");

        await UseAdminScreen(url);
        await UsePlayground(url);

        await Page.GotoAsync($"{url}/docs");
        await Expect(Page.GetByText("/v1/calendars/grid").First).ToBeVisibleAsync();
        Assert.Empty(missing);
    }

    private async Task SubmitName(string name)
    {
        await Labelled("Name").FillAsync(name);
        await Button("Submit").ClickAsync();
        await Expect(Heading("Sent")).ToBeVisibleAsync();
    }

    private async Task UseAdminScreen(string url)
    {
        await Page.GotoAsync($"{url}/admin?form=photos");
        await Type(Page.GetByLabel("Key"), $"{ApiClient.AdminKey}\n");
        await Expect(Link("Embedded")).ToBeVisibleAsync();
        await Button("Export CSV").ClickAsync();
        var export = await Page.RunAndWaitForDownloadAsync(() => Button("Download CSV").ClickAsync());
        Assert.Contains("Hosted", await File.ReadAllTextAsync(await export.PathAsync()));

        await Link("Hosted").ClickAsync();
        await Page.ReloadAsync();
        await Expect(Page.GetByText("photo.png").First).ToBeVisibleAsync();
        await Audit("admin-under-a-path");

        await Link("Forms").First.ClickAsync();
        await Expect(Page.GetByText("Photos").First).ToBeVisibleAsync();
        await Expect(Page.Locator("a[href^='/']:not([href^='/fs/'])")).ToHaveCountAsync(0);
    }

    private async Task UsePlayground(string url)
    {
        await Page.GotoAsync(url);
        await Button("Last 7 days").ClickAsync();
        await Expect(Page.Locator("#calendar")).ToContainTextAsync("200 from the server");
        await Button("Copy as curl").First.ClickAsync();
        await Expect(Button("Copied")).ToBeVisibleAsync();
        Assert.StartsWith($"curl '{url}/v1/", await Page.EvaluateAsync<string>("navigator.clipboard.readText()"));
    }
}
