using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Deque.AxeCore.Playwright;
using FormState.Browser.Tests;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

[assembly: AssemblyFixture(typeof(Site))]
[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace FormState.Browser.Tests;

/// <summary>One server and one Chromium for all tests, started by the first that needs them.</summary>
public sealed class Site : IAsyncDisposable
{
    private IPlaywright playwright;

    public ServerProcess Server { get; private set; }

    public IBrowser Browser { get; private set; }

    public async Task Start(string chromium)
    {
        Server ??= await ServerProcess.Start("FormState__Webhooks__AllowedNetworks__0=127.0.0.1");
        playwright ??= await Playwright.CreateAsync();
        Browser ??= await playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = chromium, Args = ["--disable-gpu", "--disable-quic"] }
        );
    }

    public async ValueTask DisposeAsync()
    {
        await (Browser?.DisposeAsync() ?? ValueTask.CompletedTask);
        playwright?.Dispose();
        Server?.Dispose();
    }
}

/// <summary>A fresh page. A test fails on any script error, policy violation or request to another host.</summary>
public abstract class PageTest : IAsyncLifetime
{
    public const string Admin = $"Authorization: Bearer {ApiClient.AdminKey}";
    public const string Markup = "<img src=x onerror=alert(1)>";

    // How far an element lies after the focused one, in the order in which shadow trees and slots are drawn.
    private const string DistanceFromFocus = """
        element => {
          const childrenOf = (node) => (node.localName === "slot" ? node.assignedElements() : [...(node.shadowRoot ?? node).children]);
          const inOrder = (node) => [node, ...childrenOf(node).flatMap(inOrder)];
          const all = inOrder(document.body);
          return all.indexOf(element) - all.findLastIndex((node) => node.getRootNode().activeElement === node);
        }
        """;

    private readonly ConcurrentQueue<string> faults = new();
    private IBrowserContext context;
    private WebApplication otherSite;

    protected ServerProcess Server { get; private set; }

    protected IPage Page { get; set; }

    protected string Key { get; } = $"f{Guid.NewGuid():N}"[..9];

    protected virtual string Language => "en-US";

    // The hosts of the shadow trees around it match too.
    protected ILocator Focused => Page.Locator(":focus").Last;

    public async ValueTask InitializeAsync()
    {
        var site = await TestContext.Current.GetFixture<Site>();
        await site.Start(Programs.Require("chromium", "chromium-browser", "google-chrome"));
        Server = site.Server;
        var origin = Server.Http.BaseAddress.ToString();
        context = await site.Browser.NewContextAsync(
            new()
            {
                BaseURL = origin,
                Locale = Language,
                ViewportSize = new() { Width = 1280, Height = 860 },
                Permissions = ["clipboard-read", "clipboard-write"],
            }
        );
        SetDefaultExpectTimeout(20_000);
        await OpenTab();
    }

    /// <summary>Another tab of the same browser, which the helpers then work in.</summary>
    protected async Task<IPage> OpenTab()
    {
        Page = await context.NewPageAsync();
        Page.PageError += (_, error) => faults.Enqueue(error);
        Page.Console += (_, message) => Note(message.Text.Contains("Content Security Policy"), message.Text);
        Page.Request += (_, request) => Note(!request.Url.Contains("//127.0.0.1:"), request.Url);
        return Page;
    }

    public async ValueTask DisposeAsync()
    {
        await (context?.DisposeAsync() ?? ValueTask.CompletedTask);
        await (otherSite?.DisposeAsync() ?? ValueTask.CompletedTask);
        GC.SuppressFinalize(this);
        Assert.Empty(faults);
    }

    /// <summary>Opens a page that someone else serves, on a port of its own.</summary>
    protected async Task OpenOtherSite(string html)
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        otherSite = builder.Build();
        otherSite.Run(http => Results.Content(html, "text/html; charset=utf-8").ExecuteAsync(http));
        await otherSite.StartAsync();
        await Page.GotoAsync(otherSite.Urls.Single());
    }

    protected async Task Publish(string definition = null) =>
        Assert.NotNull(
            (
                await Server.Send(
                    "PUT",
                    $"/v1/admin/forms/{Key}",
                    definition ?? await File.ReadAllTextAsync(Repository.PathOf("examples/booking.json")),
                    Admin
                )
            ).Data
        );

    protected async Task SignIn(string key = ApiClient.AdminKey, string query = "")
    {
        await Page.GotoAsync($"/admin?{(query.Length > 0 ? query : $"form={Key}")}");
        await Type(Page.GetByLabel("Key"), $"{key}\n");
    }

    protected async Task<IEnumerable<JsonNode>> Stored() =>
        (await Server.Get($"/v1/admin/forms/{Key}/submissions?include=values", Admin)).Data.All("*.values");

    protected ILocator Day(string date) => Page.Locator($"[data-date='{date}']:not(.outside)");

    protected ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    protected ILocator Link(string start) =>
        Page.GetByRole(
            AriaRole.Link,
            new() { NameRegex = new($"^{Regex.Escape(start).Replace("/", "\\/").Replace("\\ ", " ")}") }
        );

    protected ILocator Labelled(string name) => Page.GetByLabel(name, new() { Exact = true });

    protected ILocator Heading(string name) => Page.GetByRole(AriaRole.Heading, new() { Name = name });

    /// <summary>Reaches an element with the Tab key alone, then presses keys.</summary>
    protected async Task TabTo(ILocator target, params string[] keys)
    {
        var element = await target.ElementHandleAsync();
        var distance = await element.EvaluateAsync<int>(DistanceFromFocus);
        for (var presses = 0; distance != 0; presses++)
        {
            Assert.True(presses < 80, $"Tab never reaches {target}");
            await Page.Keyboard.PressAsync(distance < 0 ? "Shift+Tab" : "Tab");
            distance = await element.EvaluateAsync<int>(DistanceFromFocus);
        }

        foreach (var key in keys)
        {
            await Page.Keyboard.PressAsync(key);
        }
    }

    protected async Task Type(ILocator target, string text)
    {
        await TabTo(target, "ControlOrMeta+a");
        await Type(text);
    }

    protected async Task Type(string text)
    {
        foreach (var (index, part) in text.Split('\t').Index())
        {
            await (index > 0 ? Page.Keyboard.PressAsync("Tab") : Task.CompletedTask);
            await Page.Keyboard.TypeAsync(part);
        }
    }

    /// <summary>
    /// Runs axe wide and light, then at 360 px in the dark and right to left. Screenshots go to artifacts/screenshots.
    /// </summary>
    protected async Task Audit(string name)
    {
        var direction = await Page.EvaluateAsync<string>("document.dir");
        foreach (
            var (width, scheme, dir) in new[] { (360, ColorScheme.Dark, "rtl"), (1280, ColorScheme.Light, direction) }
        )
        {
            await Page.SetViewportSizeAsync(width, 860);
            await Page.EmulateMediaAsync(new() { ColorScheme = scheme, ReducedMotion = ReducedMotion.Reduce });
            await Page.EvaluateAsync("dir => { document.dir = dir; }", dir);
            await Page.ScreenshotAsync(
                new() { Path = Repository.PathOf($"artifacts/screenshots/{name}-{width}.png"), FullPage = true }
            );

            var violations = (await Page.RunAxe())
                .Violations.Select(violation =>
                    $"{violation.Id}: {string.Join(", ", violation.Nodes.Take(3).Select(node => node.Html))}"
                )
                .ToList();
            Assert.True(violations.Count == 0, $"{name} at {width} px: {string.Join("\n", violations)}");
            Assert.InRange(await Page.EvaluateAsync<int>("document.documentElement.scrollWidth"), 0, width);
            Assert.Equal(0, await Page.EvaluateAsync<int>("document.getAnimations().length"));
            await Expect(Page.Locator("img[src=x]")).ToHaveCountAsync(0);
        }
    }

    private void Note(bool isFault, string text)
    {
        if (isFault)
        {
            faults.Enqueue(text);
        }
    }
}
