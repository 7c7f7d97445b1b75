namespace FormState.Api.Tests.Http;

public class ArbitraryInputTests
{
    private static readonly TestApp App = TestApp.Shared;

    [Fact]
    public async Task No_change_to_an_example_causes_a_server_error()
    {
        var document = await DocumentCheck.Document(App);
        var routes = document["paths"]
            .AsObject()
            .Where(route => !route.Key.Contains('{') && !route.Key.Contains("admin") && route.Value["post"] is not null)
            .ToList();

        Assert.NotEmpty(routes);
        foreach (var (path, route) in routes)
        {
            var example = route["post"]["requestBody"]["content"]["application/json"]["example"];
            await Property.HoldsAsync(
                ArbitraryJson.Variant(example),
                async body => Assert.True((await App.Post(path, body)).Status is 200 or 422, path),
                count: 150
            );
        }
    }
}
