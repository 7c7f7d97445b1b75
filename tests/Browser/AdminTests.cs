using System.Text.RegularExpressions;

namespace FormState.Browser.Tests;

public class AdminTests : PageTest
{
    [Fact]
    public async Task An_admin_round_works_by_keyboard()
    {
        await Fill();
        await SignIn("wrong");
        await Expect(Focused).ToContainTextAsync("wrong or revoked");
        await Audit("admin-sign-in");
        await SignIn(ApiClient.AdminKey);
        await Expect(Page.GetByText("Showing 1 to 20 of 23 submissions.")).ToBeVisibleAsync();
        await Audit("admin-list");

        await TabTo(Button("Received"), "Enter");
        await Expect(Page.Locator("th[aria-sort=ascending] button")).ToBeFocusedAsync();
        await TabTo(Button("Next"), "Enter");
        await Expect(Page).ToHaveURLAsync(new Regex("sort=createdAt&page=2"));
        await Page.ReloadAsync();
        await Expect(Page.GetByText("Showing 21 to 23")).ToBeVisibleAsync();

        await Type(Labelled("Search"), "nobody");
        await Expect(Heading("Nothing matches")).ToBeVisibleAsync();
        await Audit("admin-empty");
        await Type(Labelled("Search"), "guest");
        await Expect(Page.GetByText("of 23 submissions")).ToBeVisibleAsync();
        await TabTo(Labelled("Select this page"), "Space");
        await TabTo(Button("Select all 23"), "Enter");
        await TabTo(Button("Change status"), "Enter");
        await Expect(Page.GetByRole(AriaRole.Dialog)).ToContainTextAsync("Mark 23 submissions as approved?");
        await Audit("admin-dialog");
        await Page.Keyboard.PressAsync("Escape");
        await Expect(Page.Locator("dialog")).ToHaveCountAsync(0);
        await Expect(Button("Change status")).ToBeFocusedAsync();
        await Page.Keyboard.PressAsync("Enter");
        await TabTo(Button("Mark as approved"), "Enter");
        await Expect(Page.GetByText("Marked 23 submissions as approved.")).ToBeVisibleAsync();

        await TabTo(Button("Export CSV"), "Enter");
        await TabTo(Button("Download CSV"));
        Assert.Equal(
            24,
            (
                await File.ReadAllLinesAsync(
                    await (await Page.RunAndWaitForDownloadAsync(() => Page.Keyboard.PressAsync("Enter"))).PathAsync()
                )
            ).Length
        );

        await TabTo(Link(Markup), "Enter");
        await Type(Labelled("Note"), "Called back.");
        await TabTo(Button("Save"), "Enter");
        await Expect(Page.GetByText("Saved.")).ToBeVisibleAsync();
        await Audit("admin-detail");
        await TabTo(Button("Delete submission"), "Enter");
        await TabTo(Button("Delete for good"), "Enter");
        await Expect(Page.GetByText("of 22 submissions")).ToBeVisibleAsync();

        await TabTo(Link("Audit log"), "Enter");
        await Expect(Page.Locator("summary").First).ToContainTextAsync("Deleted a submission");
        await Audit("admin-audit");
    }

    [Fact]
    public async Task Forms_are_published_and_keys_are_made_and_revoked()
    {
        await SignIn(ApiClient.AdminKey);
        await TabTo(Link("Forms"), "Enter");
        await TabTo(Link("New form"), "Enter");
        await TabTo(Button("Publish"), "Enter");
        await Expect(Focused).ToContainTextAsync("Enter a key.");
        await Audit("admin-definition");
        await Type(Page.GetByLabel("Key"), $"{Key}\n");
        await Expect(Page.GetByText("Version 1 is published.")).ToBeVisibleAsync();
        await TabTo(Link("Back to the forms"), "Enter");
        await Expect(Link($"/forms/{Key}")).ToBeVisibleAsync();
        await Audit("admin-forms");

        await TabTo(Link("Keys"), "Enter");
        await Type(Page.GetByLabel("Name"), "Front desk\n");
        var key = $"Authorization: Bearer {await Labelled("New key").InputValueAsync()}";
        (await Server.Get("/v1/admin/me", key)).Has(200);
        await Audit("admin-keys");
        await TabTo(Button("Revoke Front desk"), "Enter");
        await TabTo(Button("Revoke"), "Enter");
        await Expect(Page.GetByText("Revoked the key of Front desk.")).ToBeVisibleAsync();
        (await Server.Get("/v1/admin/me", key)).Has(401);
    }

    [Fact]
    public async Task Chosen_fields_are_columns_that_sort_and_a_workbook_is_offered()
    {
        await Fill();
        await SignIn();

        await Page.GetByText("Columns").ClickAsync();
        await Labelled("Fields to show").GetByLabel("Email").UncheckAsync();
        await Expect(Button("Email")).ToHaveCountAsync(0);
        await TabTo(Button("Name"), "Enter");
        await Expect(Page.Locator("th[aria-sort=ascending] button")).ToBeFocusedAsync();
        await Page.Keyboard.PressAsync("Enter");
        await Expect(Page.Locator("th[aria-sort=descending]")).ToContainTextAsync("Name");
        await Page.ReloadAsync();

        await Expect(Page.Locator("tbody a").First).ToHaveTextAsync("Guest 9");
        await Expect(Button("Email")).ToHaveCountAsync(0);
        await Type(Labelled("Search"), "example 21");
        await Expect(Page.Locator("tbody a")).ToHaveTextAsync(["Guest 21"]);
        await Button("Export Excel").ClickAsync();
        var download = await Page.RunAndWaitForDownloadAsync(() => Button("Download Excel").ClickAsync());
        Assert.Equal($"{Key}.xlsx", download.SuggestedFilename);
    }

    [Theory]
    [InlineData("support", 0)]
    [InlineData("operator", 1)]
    public async Task What_a_role_may_not_do_is_not_offered(string role, int offered)
    {
        await Fill();
        await SignIn(
            (await Server.Post("/v1/admin/keys", $$"""{"name":"Desk","role":"{{role}}"}""", Admin)).Data.At("key")
        );

        await Expect(Labelled("Admin").GetByRole(AriaRole.Link)).ToHaveTextAsync(["Submissions", "Forms"]);
        await Expect(Button("Export CSV").Or(Button("Change status"))).ToHaveCountAsync(2 * offered);
        await Link("Guest 22").ClickAsync();
        await Expect(Heading("Answers")).ToBeVisibleAsync();
        await Expect(Labelled("Note")).ToHaveCountAsync(offered);
        await Expect(Heading("Danger zone")).ToHaveCountAsync(0);
    }

    private async Task Fill()
    {
        await Publish();
        foreach (var number in Enumerable.Range(0, 23))
        {
            (
                await Server.Post(
                    $"/v1/forms/{Key}/submissions",
                    $$"""
                    {"guest":{"name":"{{(
                        number == 0 ? Markup : $"Guest {number}"
                    )}}","email":"guest{{number}}@example.com"},"stay":{"start":"2099-05-01","end":"2099-05-03"},"rooms":[{"beds":2}]}
                    """
                )
            ).Has(201);
        }
    }
}
