using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Tests.Forms;

public abstract class FileTests(Provider provider) : StoredFormTest(provider)
{
    private const string Fields = """
        {"name":"photo","type":"file","rules":"image|max:1|dimensions:max_width=1"},{"name":"any","type":"file"},{"name":"name","type":"text","rules":"max:3"},
        {"name":"rows","type":"repeater","fields":[{"name":"scan","type":"file"}]}
        """;

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        await Publish(FormOf(Fields));
    }

    [Fact]
    public async Task A_file_can_be_previewed_until_it_is_submitted_and_then_only_by_admins()
    {
        var file = (await Upload(Multipart.Png, "me.txt")).Has(201).Data;
        var url = $"/v1/files/{file.At("id")}";
        var token = $"File-Token: {file.At("token")}";
        var preview = await Server.Get(url, token);

        Assert.Equal(Multipart.Png, preview.Bytes);
        Assert.Equal(
            ("image/png", "nosniff", "inline"),
            (
                preview.MediaType,
                preview.Header("X-Content-Type-Options"),
                preview.Response.Content.Headers.ContentDisposition.DispositionType
            )
        );
        (await Server.Get(url, "File-Token: guess")).Has(404);

        var stored = await Stored(await Server.Post(Submissions, $$"""{"photo":"{{file.At("id")}}"}"""));
        (await Server.Get(url, token)).Has(404);
        (await Server.Send("DELETE", url, (string)null, token)).Has(404);
        Assert.Equal(Multipart.Png, (await Server.Get(stored.At("files.0.url"), Admin)).Bytes);
    }

    [Fact]
    public async Task A_file_of_many_chunks_comes_back_whole_and_can_be_removed()
    {
        var bytes = new byte[700_001];
        new Random(1).NextBytes(bytes);
        var file = (await Upload(bytes, field: "rows[3][scan]")).Data;
        var url = $"/v1/files/{file.At("id")}";
        var token = $"File-Token: {file.At("token")}";

        Assert.Equal(bytes, (await Server.Get(url, token)).Bytes);
        (await Server.Send("DELETE", url, (string)null, token)).Has(204);
        (await Server.Get(url, token)).Has(404);
    }

    [Fact]
    public async Task An_id_is_good_for_one_submission_of_its_own_form_and_field()
    {
        await Publish(FormOf(Fields), $"{Key}-other");
        var own = (await Upload(Multipart.Png)).Data.At("id");
        var foreign = (await Upload(Multipart.Png, key: $"{Key}-other")).Data.At("id");
        var row = (await Upload(Multipart.Png, field: "rows.*.scan")).Data.At("id");

        (await Server.Post(Submissions, $$"""{"photo":"{{foreign}}","any":"{{own}}"}""")).FailsValidationAt(
            "photo",
            "any"
        );
        (await Server.Post(Submissions, $$"""{"rows":[{"scan":"{{row}}"},{"scan":"{{row}}"}]}""")).FailsValidationAt(
            "rows.0.scan",
            "rows.1.scan"
        );
        await Submit($$"""{"photo":"{{own}}"}""");
        (await Server.Post(Submissions, $$"""{"photo":"{{own}}"}""")).FailsValidationAt("photo");
    }

    [Fact]
    public async Task A_refused_request_stores_no_file()
    {
        var whole = Multipart.BytesOf(("any", "a.png", new byte[100_000]));

        (await Upload("<svg onload='x()'/>"u8.ToArray())).FailsValidationAt("photo");
        (await Upload([.. Multipart.Png, .. new byte[1024]])).FailsValidationAt("photo");
        (await Upload([], field: "any")).FailsValidationAt("any");
        (await Upload([], name: "")).FailsValidationAt("photo");
        (await Upload(Multipart.Png, field: "name")).IsInvalidAt("field");
        (await Upload(new byte[(25 << 20) + 1], field: "any")).Fails(413, "payload_too_large", "file");
        (await Server.Send("POST", Submissions, ApiClient.Bytes(whole[..50_000], Multipart.ContentType))).Fails(
            400,
            "malformed_body"
        );
        (
            await Server.Send(
                "POST",
                Submissions,
                Multipart.Of(("any", "a.png", Multipart.Png), Multipart.Text("name", "too long"))
            )
        ).FailsValidationAt("name");
        (await Server.Send("POST", Submissions, Multipart.Of(("name", "a.png", Multipart.Png)))).FailsValidationAt(
            "name"
        );
        Assert.Equal(0, await Read(db => db.Files.CountAsync(file => file.FormKey == Key)));
    }

    [Fact]
    public async Task A_repeated_multipart_submission_is_known_by_its_files_content()
    {
        Task<Answer> Send(byte[] bytes) =>
            Server.Send("POST", Submissions, Multipart.Of(("any", "a.png", bytes)), "Idempotency-Key: k");

        Assert.Equal((await Send(Multipart.Png)).Has(201).Text, (await Send(Multipart.Png)).Text);
        (await Send([1])).Fails(422, "idempotency_key_reused");
        Assert.Equal(1, await Read(db => db.Files.CountAsync(file => file.FormKey == Key)));
    }

    [Theory]
    [InlineData("../../etc/passwd", "passwd")]
    [InlineData(@"C:\Users\me\naïve 🎂.html", "naïve 🎂.html")]
    [InlineData("a%22; b=\u202egnp.exe", "a\"; b=gnp.exe")]
    [InlineData(@"..\", "file")]
    public async Task A_hostile_name_stays_a_name(string sent, string kept)
    {
        var file = (await Upload("<html><script>x()</script>"u8.ToArray(), sent, "any")).Data;
        var disposition = (await Server.Get($"/v1/files/{file.At("id")}", $"File-Token: {file.At("token")}"))
            .Response
            .Content
            .Headers
            .ContentDisposition;

        Assert.Equal(
            (kept, "text/html", "attachment", kept.Replace('"', '\'')),
            (file.At("name"), file.At("mediaType"), disposition.DispositionType, disposition.FileNameStar)
        );
    }

    public sealed class OnSqlite() : FileTests(Provider.Sqlite);

    [Trait("Needs", "postgres")]
    public sealed class OnPostgres() : FileTests(Provider.Postgres);
}
