using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Tests.Admin;

public abstract class ChangeTests(Provider provider) : StoredFormTest(provider)
{
    [Fact]
    public async Task An_update_is_validated_honours_if_match_and_is_audited()
    {
        await Publish();
        var id = await Submit(Booking);
        var stale = $"If-Match: {(await Server.Get($"/v1/admin/submissions/{id}", Admin)).Header("ETag")}";

        (await Patch(id, """{"status":"approved","values":{"guest":{"email":"no"}}}""")).FailsValidationAt(
            "guest.email"
        );
        Assert.Equal(
            "ada@example.com",
            (await Patch(id, """{"status":"approved","values":{"guest":{"name":"Grace"}}}""", stale)).Data.At(
                "values.guest.email"
            )
        );
        (await Patch(id, """{"note":"late"}""", stale)).Fails(412, "precondition_failed");
        Assert.Equal(id, (await Server.Get($"{List}?q=grace", Admin)).Data.At("*.id"));

        var entry = (await Server.Get($"/v1/admin/audit-logs?targetId={id}&actor=admin&preset=today", Admin))
            .Data.AsArray()
            .Single();
        Assert.Equal(
            "submission.updated new approved Ada Grace",
            string.Join(
                ' ',
                "action before.status after.status before.values.guest.name after.values.guest.name"
                    .Split(' ')
                    .Select(entry.At)
            )
        );
    }

    [Fact]
    public async Task A_bulk_action_changes_all_or_nothing()
    {
        await Publish();
        string[] ids = [await Submit(Booking), await Submit(Booking), await Submit(Booking.Replace("Ada", "Eve"))];

        Assert.Equal("1", (await Bulk(""" "filter":{"q":"eve"},"dryRun":true """)).Data.At("count"));
        (await Bulk(""" "filter":{},"expectedCount":2 """)).Fails(409, "conflict");
        (await Bulk($""" "ids":["{ids[0]}","missing"] """)).Fails(409, "conflict");
        (await Bulk(""" "expectedCount":3 """)).IsInvalidAt("ids");
        Assert.Equal("new new new", (await Server.Get(List, Admin)).Data.At("*.status"));

        (await Bulk(""" "filter":{"q":"eve"},"expectedCount":1 """)).Has(200);
        (await Bulk($""" "ids":["{ids[0]}"] """)).Has(200);
        Assert.Equal($"{ids[0]} {ids[2]} {ids[1]}", (await Server.Get($"{List}?sort=status", Admin)).Data.At("*.id"));
        var log = await Server.Get($"/v1/admin/audit-logs?targetId={Key}&action=submissions.updated", Admin);
        Assert.Equal("1 1", log.Data.At("*.after.count"));
        Assert.DoesNotContain("\"eve\"", log.Text);
    }

    [Fact]
    public async Task A_bulk_action_whose_audit_entry_fails_is_undone()
    {
        UseOwnServer();
        await Publish();
        await Submit(Booking);
        await Read(db => db.Database.ExecuteSqlRawAsync("DROP TABLE \"AuditEntries\""));

        (await Bulk(""" "filter":{} """)).Has(500);
        Assert.Equal("new", (await Server.Get(List, Admin)).Data.At("*.status"));
    }

    [Fact]
    public async Task Deleting_for_good_leaves_no_value_anywhere()
    {
        await Publish(FormOf("""{"name":"name","type":"text"},{"name":"photo","type":"file"}"""));
        var file = (await Upload(Multipart.Png)).Data.At("id");
        await Submit("""{"name":"Before"}""");
        var draft = (
            await Server.Post($"/v1/forms/{Key}/drafts", $$$"""{"values":{"name":"Zelda","photo":"{{{file}}}"}}""")
        ).Data;
        var url = $"/v1/drafts/{draft.At("id")}";
        var token = $"Draft-Token: {draft.At("token")}";
        await Server.Post($"{url}/next", null, token);
        var id = (await Server.Post($"{url}/submit", null, token)).Data.At("id");
        await Submit("""{"name":"After"}""");
        await Patch(id, """{"note":"Zelda rang","values":{"name":"Zelda B"}}""");
        var export =
            $"/v1/admin/exports/{(await Server.Post($"/v1/admin/forms/{Key}/exports", null, Admin)).Data.At("id")}/file";
        var lines = (await Eventually(() => Server.Get(export, Admin), answer => answer.Status == 200)).Text.Split(
            "\r\n"
        );

        (await Server.Send("DELETE", $"/v1/admin/submissions/{id}", (string)null, Admin)).Has(204);

        var log = await Server.Get($"/v1/admin/audit-logs?targetId={id}", Admin);
        Assert.Equal("submission.deleted submission.updated", log.Data.At("*.action"));
        Assert.DoesNotContain("Zelda", log.Text + (await Server.Get($"{List}?q=zelda", Admin)).Data.Compact());
        Assert.Equal([lines[0], lines[1], lines[3], ""], (await Server.Get(export, Admin)).Text.Split("\r\n"));
        (await Server.Get(url, token)).Has(404);
        (await Server.Get($"/v1/admin/files/{file}", Admin)).Has(404);
    }

    private Task<Answer> Patch(string id, string body, params string[] headers) =>
        Server.Send("PATCH", $"/v1/admin/submissions/{id}", body, [Admin, .. headers]);

    private Task<Answer> Bulk(string members) =>
        Server.Post($"{List}/bulk", $$"""{"status":"archived",{{members}}}""", Admin);

    public sealed class OnSqlite() : ChangeTests(Provider.Sqlite);

    [Trait("Needs", "postgres")]
    public sealed class OnPostgres() : ChangeTests(Provider.Postgres);
}
