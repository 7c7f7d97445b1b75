using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace FormState.Api.Tests.Admin;

public abstract class AuthorizationTests(Provider provider) : StoredFormTest(provider)
{
    private static readonly string[] Roles = ["support", "operator", "admin"];

    /// <summary>The least role of each route, by operation id. Any other route must be for admins alone.</summary>
    private static readonly Dictionary<string, string> MinRoles = new[]
    {
        ("support", "getOwnKey listForms getFormDefinition listSubmissions getSubmission downloadSubmissionFile"),
        ("operator", "updateSubmission changeStatuses startExport getExport downloadExport"),
    }
        .SelectMany(role => role.Item2.Split(' ').Select(id => (id, role.Item1)))
        .ToDictionary();

    [Fact]
    public async Task Every_admin_route_is_closed_to_no_key_and_to_lesser_roles()
    {
        var keys = await Task.WhenAll(Roles.Select(KeyFor));
        var routes = ((TestApp)Server)
            .Services.GetRequiredService<EndpointDataSource>()
            .Endpoints.OfType<RouteEndpoint>()
            .Where(route => route.RoutePattern.RawText.Contains("/admin/"))
            .ToList();

        Assert.True(routes.Count > MinRoles.Count);
        foreach (var route in routes)
        {
            var method = route.Metadata.GetMetadata<HttpMethodMetadata>().HttpMethods.Single();
            var path = Regex.Replace(route.RoutePattern.RawText, @"\{\w+\}", Key).TrimEnd('/');
            var least = Array.IndexOf(
                Roles,
                MinRoles.GetValueOrDefault(route.Metadata.GetMetadata<EndpointNameMetadata>().EndpointName, "admin")
            );

            Assert.Equal(
                "Bearer",
                (await Server.Send(method, path, "not even JSON"))
                    .Fails(401, "unauthenticated")
                    .Header("WWW-Authenticate")
            );
            (await Server.Send(method, path, "{}", "Authorization: Bearer wrong")).Has(401);
            foreach (var (rank, key) in keys.Index())
            {
                var status = (await Server.Send(method, path, "{}", key)).Status;
                Assert.True(
                    rank < least ? status == 403 : status is not (401 or 403),
                    $"{method} {path} answered {status} to {Roles[rank]}"
                );
            }
        }
    }

    [Fact]
    public async Task Support_never_sees_a_note()
    {
        await Publish();
        var url = $"/v1/admin/submissions/{await Submit(Booking)}";
        var support = await KeyFor("support");

        Assert.Equal(
            "secret",
            (await Server.Send("PATCH", url, """{"note":"secret"}""", await KeyFor("operator"))).Data.At("note")
        );
        Assert.DoesNotContain(
            "secret",
            (await Server.Get(url, support)).Has(200).Text + (await Server.Get($"{List}?include=values", support)).Text
        );
        Assert.Empty((await Server.Get($"{List}?q=secret", support)).Data.AsArray());
    }

    [Fact]
    public async Task A_key_is_shown_once_and_cannot_revoke_itself()
    {
        var key = await KeyFor("admin");
        var id = (await Server.Get("/v1/admin/me", key)).Data.At("id");

        Assert.DoesNotContain(
            "fs_",
            (await Server.Get("/v1/admin/keys", key)).Text
                + (await Server.Get($"/v1/admin/audit-logs?targetId={id}", key)).Text
        );
        (await Server.Send("DELETE", $"/v1/admin/keys/{id}", (string)null, key)).Fails(409, "conflict");
    }

    [Fact]
    public async Task Wrong_keys_are_limited_and_admin_routes_allow_only_configured_origins()
    {
        Assert.Null(
            (await Server.Get("/v1/admin/me", Admin, "Origin: https://app.example")).Header(
                "Access-Control-Allow-Origin"
            )
        );
        UseOwnServer(("RateLimit:PerMinute", "1"), ("Cors:Origins:0", "https://app.example"));

        Assert.Equal(
            "https://app.example",
            (await Server.Get("/v1/admin/me", Admin, "Origin: https://app.example"))
                .Has(200)
                .Header("Access-Control-Allow-Origin")
        );
        Assert.Null(
            (await Server.Get("/v1/calendars/grid", "Origin: https://other.example")).Header(
                "Access-Control-Allow-Origin"
            )
        );
        (await Server.Get("/v1/admin/me", "Authorization: Bearer one")).Has(401);
        (await Server.Get("/v1/admin/me", "Authorization: Bearer two")).Fails(429, "rate_limited");
    }

    private async Task<string> KeyFor(string role) =>
        $"Authorization: Bearer {(await Server.Post("/v1/admin/keys", $$"""{"name":"{{role}} desk","role":"{{role}}"}""", Admin)).Has(201).Data.At("key")}";

    public sealed class OnSqlite() : AuthorizationTests(Provider.Sqlite);

    [Trait("Needs", "postgres")]
    public sealed class OnPostgres() : AuthorizationTests(Provider.Postgres);
}
