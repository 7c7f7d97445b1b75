using System.Text.RegularExpressions;

namespace FormState.Browser.Tests;

public class GermanFormTests : PageTest
{
    protected override string Language => "de-DE";

    [Fact]
    public async Task Numbers_are_typed_and_shown_the_German_way()
    {
        await Publish(
            """
            {"title":"Order","steps":[{"key":"only","fields":[
              {"name":"count","type":"number","rules":"integer"},{"name":"weight","type":"number"}]}]}
            """
        );
        await Page.GotoAsync($"/forms/{Key}");
        await Page.Locator("#count").FillAsync("25.000");
        await Page.RunAndWaitForResponseAsync(
            () => Page.Locator("#weight").FillAsync("1,234"),
            response => response.Request.PostData?.Contains("1,234") == true
        );

        await Page.ReloadAsync();

        await Expect(Page.Locator("#count")).ToHaveValueAsync(new Regex(@"^25\.?000$"));
        await Expect(Page.Locator("#weight")).ToHaveValueAsync("1,234");
        await Button("Weiter").ClickAsync();
        await Button("Absenden").ClickAsync();
        await Expect(Focused).ToHaveTextAsync("Gesendet");
        var stored = await Server.Get($"/v1/admin/forms/{Key}/submissions?include=values", Admin);
        Assert.Equal("""{"count":25000,"weight":1.234}""", stored.Data.At("0.values"));
    }
}
