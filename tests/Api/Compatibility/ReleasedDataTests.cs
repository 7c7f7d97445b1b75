using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using FormState.Api.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using NodaTime.Text;
using Npgsql;

namespace FormState.Api.Tests.Compatibility;

/// <summary>What users stored with a release opens whole in today's server.</summary>
public abstract class ReleasedDataTests(Provider provider) : StoredFormTest(provider)
{
    [Theory]
    [MemberData(nameof(Releases.Versions), MemberType = typeof(Releases))]
    public async Task Everything_reads_back_as_the_release_gave_it(string version)
    {
        var recording = await Open(version);

        Assert.NotEmpty(recording.All("exchanges.*"));
        foreach (var exchange in recording.All("exchanges.*"))
        {
            var headers = exchange["headers"].AsObject().Select(header => $"{header.Key}: {header.Value}");
            var answer = await Server.Send(
                exchange.At("method"),
                exchange.At("path"),
                exchange["body"]?.Compact(),
                [.. headers]
            );

            answer.Has((int)exchange["status"]);
            if (exchange["json"] is not null)
            {
                var differences = JsonContainment.Differences(exchange["json"], answer.Json, exchange.At("path"));
                Assert.Equal("", string.Join('\n', differences.Where(difference => !IsAtFreshRowId(difference))));
            }

            if (exchange["base64"] is not null)
            {
                Assert.Equal(Convert.FromBase64String(exchange.At("base64")), answer.Bytes);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Releases.Versions), MemberType = typeof(Releases))]
    public async Task A_draft_can_be_finished_with_its_file(string version)
    {
        var recording = await Open(version);
        var url = $"/v1/drafts/{recording.At("held.draft.id")}";
        var token = $"Draft-Token: {recording.At("held.draft.token")}";

        for (var step = 0; step < 3; step++)
        {
            (await Server.Post($"{url}/next", """{"values":{"guest":{"email":"grace@example.com"}}}""", token)).Has(
                200
            );
        }

        var stored = await Stored(await Server.Post($"{url}/submit", null, token));
        Assert.Equal("1", stored.At("version"));
        Assert.Equal("Grace", stored.At("values.guest.name"));
        Assert.Equal("draft.png", stored.At("files.*.name"));
    }

    [Theory]
    [MemberData(nameof(Releases.Versions), MemberType = typeof(Releases))]
    public async Task A_new_submission_takes_an_old_upload_and_comes_first(string version)
    {
        var recording = await Open(version);
        var values = With(Booking, $"\"photo\":\"{recording.At("held.looseFileId")}\"");

        var receipt = await Server.Post("/v1/forms/booking/submissions", values);

        var list = await Server.Get("/v1/admin/forms/booking/submissions", Admin);
        Assert.Equal("loose.png", (await Stored(receipt)).At("files.*.name"));
        Assert.Equal(receipt.Data.At("id"), list.Data.At("0.id"));
        Assert.Equal("4", list.Json.At("meta.total"));
    }

    [Theory]
    [MemberData(nameof(Releases.Versions), MemberType = typeof(Releases))]
    public async Task Search_finds_old_rows_as_it_finds_new_ones(string version)
    {
        await Open(version);

        await Eventually(
            () => Server.Get("/v1/admin/forms/booking/submissions?q=o'hara", Admin),
            answer => answer.Json.At("meta.total") == "1"
        );
    }

    [Theory]
    [MemberData(nameof(Releases.Versions), MemberType = typeof(Releases))]
    public async Task Publishing_the_same_definition_keeps_its_version(string version)
    {
        var recording = await Open(version);

        var published = await Publish(recording.At("held.definition"), "booking");

        Assert.Equal("2", published.Data.At("version"));
    }

    [Theory]
    [MemberData(nameof(Releases.VersionsWithDeliveries), MemberType = typeof(Releases))]
    public async Task A_waiting_delivery_and_released_spam_arrive_under_the_old_secret(string version)
    {
        var receiver = Own(await Receiver.Start());
        var recording = await Open(version, ("Webhooks:AllowedNetworks:0", "127.0.0.1"));
        var app = (TestApp)Server;
        await app
            .Services.GetRequiredService<Database>()
            .WriteAsync(db =>
                db.Receivers.ExecuteUpdateAsync(set => set.SetProperty(row => row.Address, receiver.Url))
            );

        app.Clock.AdvanceMinutes(1);
        await Eventually(() => app.Get("/healthz"), _ => receiver.Requests.Count == 1);

        var request = receiver.Requests.Single();
        var key = Convert.FromBase64String(recording.At("held.waiting.secret")["whsec_".Length..]);
        var signed = $"{request.Headers["webhook-id"]}.{request.Headers["webhook-timestamp"]}.{request.Body}";
        var signature = Convert.ToBase64String(HMACSHA256.HashData(key, Encoding.UTF8.GetBytes(signed)));
        Assert.Equal(recording.At("held.waiting.submissionId"), request.Json.At("data.id"));
        Assert.Equal($"v1,{signature}", request.Headers["webhook-signature"]);

        await app.Send("PATCH", $"/v1/admin/submissions/{recording.At("held.spamId")}", """{"spam":false}""", Admin);
        await Eventually(() => app.Get("/healthz"), _ => receiver.Requests.Count == 3);
        Assert.Equal("Bot", receiver.Requests.Last().Json.At("data.values.name"));
    }

    // A form's view makes up new ids for its starting rows at each call.
    private static bool IsAtFreshRowId(string difference) =>
        Regex.IsMatch(difference, @"^/v1/forms/\S+/state/items/\d+/id ");

    /// <summary>Starts a server on a copy of the release's database, at the time of its recording.</summary>
    private async Task<JsonNode> Open(string version, params (string, string)[] settings)
    {
        var database = Own(new TestDatabase(Provider));
        if (Provider == Provider.Sqlite)
        {
            File.Copy(Releases.PathOf(version, "formstate.db"), Path.Combine(database.Setting.Value, "formstate.db"));
        }
        else
        {
            await using var connection = new NpgsqlConnection(
                $"{database.Setting.Value};Pooling=false;GSS Encryption Mode=Disable"
            );
            await connection.OpenAsync();
            await using var restore = new NpgsqlCommand(
                File.ReadAllText(Releases.PathOf(version, "postgres.sql")),
                connection
            );
            await restore.ExecuteNonQueryAsync();
        }

        var file = Provider == Provider.Sqlite ? "sqlite.json" : "postgres.json";
        var recording = JsonNode.Parse(File.ReadAllText(Releases.PathOf(version, file)));
        var app = Own(new TestApp([database.Setting, .. settings]));
        app.Clock.Reset(InstantPattern.ExtendedIso.Parse(recording.At("recordedAt")).Value);
        Server = app;
        return recording;
    }

    public sealed class OnSqlite() : ReleasedDataTests(Provider.Sqlite);

    [Trait("Needs", "postgres")]
    public sealed class OnPostgres() : ReleasedDataTests(Provider.Postgres);
}
