using System.Text;
using FormState.Api.Admin.Exports;
using FormState.Api.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.VisualBasic.FileIO;

namespace FormState.Api.Tests.Admin;

public abstract class ExportTests(Provider provider) : StoredFormTest(provider)
{
    [Fact]
    public async Task Another_parser_reads_back_every_value_of_every_version()
    {
        await Publish(FormOf("""{"name":"old","type":"text"},{"name":"n","type":"number"}"""));
        await Submit("""{"old":"=1+1","n":-42}""");
        await Publish(
            FormOf(
                """{"name":"status","type":"textarea"},{"name":"n","type":"number"},{"name":"rows","type":"repeater","fields":[{"name":"a","type":"text"}]}"""
            )
        );
        await Submit("""{"status":"Zoë, \"🎂\"\nline","n":19.90,"rows":[{"a":"@x"}]}""");
        await Submit("""{"status":"-42"}""");

        var file = await Download(await StartExport("{}"));
        using var parser = new TextFieldParser(new MemoryStream(file.Bytes), Encoding.UTF8)
        {
            Delimiters = [","],
            TrimWhiteSpace = false,
        };

        Assert.Equal(Encoding.UTF8.Preamble.ToArray(), file.Bytes[..3]);
        Assert.Equal(
            ["id", "submission:status", "createdAt", "version", "note", "status", "n", "rows", "old"],
            parser.ReadFields()
        );
        Assert.Equal(["new", "2026-04-15T10:00:00Z", "1", "", "", "-42", "", "'=1+1"], parser.ReadFields()[1..]);
        Assert.Equal(["Zoë, \"🎂\"\nline", "19.90", """[{"a":"@x"}]""", ""], parser.ReadFields()[5..]);
        Assert.Equal(["'-42", "", "[]", ""], parser.ReadFields()[5..]);
        Assert.True(parser.EndOfData);
    }

    [Fact]
    public async Task An_export_follows_its_filter_and_expires_after_a_day()
    {
        var app = UseOwnServer();
        await Publish();
        await Submit(Booking);
        var url = await StartExport("""{"filter":{"status":["approved"]}}""");

        Assert.Single((await Download(url)).Text.Split("\r\n")[..^1]);
        Assert.Equal("true", (await app.Get(url, Admin)).Data.At("progress.complete"));
        app.Clock.AdvanceDays(1);
        (await app.Get($"{url}/file", Admin)).Fails(410, "gone");
    }

    [Fact]
    public async Task A_half_written_export_is_not_served_and_goes_on_once_its_lease_ends()
    {
        var app = UseOwnServer();
        await Publish(FormOf("""{"name":"text","type":"text"}"""));
        for (var count = 0; count < 3; count++)
        {
            await Submit($$"""{"text":"{{new string('x', 600_000)}}"}""");
        }

        var url = await StartExport("{}");
        var whole = await Download(url);
        // What a node leaves that dies after the header and the first chunk.
        await app
            .Services.GetRequiredService<Database>()
            .WriteAsync(async db =>
            {
                var export = await db.Exports.SingleAsync();
                await db.ExportChunks.Where(chunk => chunk.Position > 1).ExecuteDeleteAsync();
                (export.Status, export.Chunks, export.Written, export.Worker) = (
                    Contracts.Admin.ExportStatus.Running,
                    2,
                    1,
                    Guid.NewGuid()
                );
                export.Cursor = await db.ExportChunks.MaxAsync(chunk => chunk.LastRow);
            });

        await app.Services.GetRequiredService<ExportWorker>().RunOnceAsync(default);
        (await app.Get($"{url}/file", Admin)).Fails(409, "conflict");
        Assert.Equal("33%", (await app.Get(url, Admin)).Data.At("progress.text"));
        app.Clock.AdvanceMinutes(1);
        Assert.Equal(whole.Bytes, (await Download(url)).Bytes);
    }

    [Theory]
    [InlineData(";", ";")]
    [InlineData(@"\t", "\t")]
    [InlineData("tab", "\t")]
    public async Task Labels_stand_for_names_options_and_files_between_the_chosen_delimiter(
        string sent,
        string delimiter
    )
    {
        await Publish(
            FormOf(
                """
                {"name":"a","type":"text","label":"=Name"},{"name":"photo","type":"file","label":"Photo"},
                {"name":"topic","type":"select","label":"Topic","options":[{"value":"b","label":"Billing"}]}
                """
            )
        );
        var photo = (await Upload(Multipart.Png)).Data.At("id");
        await Submit($$"""{"a":"x;y\tz","topic":"b","photo":"{{photo}}"}""");

        var file = await Download(await StartExport($$"""{"labels":true,"delimiter":"{{sent}}"}"""));

        using var parser = new TextFieldParser(new MemoryStream(file.Bytes)) { Delimiters = [delimiter] };
        Assert.Equal(["'=Name", "Photo", "Topic"], parser.ReadFields()[5..]);
        Assert.Equal(["x;y\tz", "me.png", "Billing"], parser.ReadFields()[5..]);
    }

    [Theory]
    [InlineData("""{"format":"pdf"}""", "format")]
    [InlineData("""{"delimiter":"|"}""", "delimiter")]
    [InlineData("""{"format":"xlsx","delimiter":";"}""", "delimiter")]
    public async Task Bad_options_are_named(string body, string path)
    {
        await Publish();

        (await Server.Post($"/v1/admin/forms/{Key}/exports", body, Admin)).IsInvalidAt(path);
    }

    public sealed class OnSqlite() : ExportTests(Provider.Sqlite);

    [Trait("Needs", "postgres")]
    public sealed class OnPostgres() : ExportTests(Provider.Postgres);
}
