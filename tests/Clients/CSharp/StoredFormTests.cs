using Microsoft.Kiota.Abstractions;
using static FormState.Clients.Tests.Server;

namespace FormState.Clients.Tests;

public class StoredFormTests : IAsyncLifetime
{
    private readonly string key = $"kiota-{Guid.NewGuid():N}";

    public async ValueTask InitializeAsync() =>
        await Api
            .V1.Admin.Forms[key]
            .PutAsync(
                new()
                {
                    Title = "Contact",
                    Steps =
                    [
                        new()
                        {
                            Key = "you",
                            Fields =
                            [
                                new()
                                {
                                    Name = "name",
                                    Type = FieldDefinition_type.Text,
                                    Rules = ["required"],
                                },
                                new() { Name = "letter", Type = FieldDefinition_type.File },
                            ],
                        },
                    ],
                }
            );

    public ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        return ValueTask.CompletedTask;
    }

    [Fact]
    public async Task A_draft_with_a_file_becomes_a_submission()
    {
        var parts = new MultipartBody { RequestAdapter = Adapter };
        parts.AddOrReplacePart("file", "text/plain", "Hello."u8.ToArray(), "letter.txt");
        var file = (
            await Api.V1.Forms[key].Files.PostAsync(parts, request => request.QueryParameters.Field = "letter")
        ).Data;
        var draft = (await Api.V1.Forms[key].Drafts.PostAsync(new())).Data;
        void WithToken<T>(RequestConfiguration<T> request)
            where T : class, new() => request.Headers.Add("Draft-Token", draft.Token);

        await Api
            .V1.Drafts[draft.Id]
            .PatchAsync(
                new() { Values = new() { AdditionalData = { ["name"] = "Ada", ["letter"] = file.Id } } },
                WithToken
            );
        var confirming = await Api.V1.Drafts[draft.Id].Next.PostAsync(new(), WithToken);
        var receipt = await Api.V1.Drafts[draft.Id].Submit.PostAsync(WithToken);

        Assert.Equal(Draft_status.Confirming, confirming.Data.Status);
        Assert.Equal("letter.txt", (await Api.V1.Admin.Submissions[receipt.Data.Id].GetAsync()).Data.Files[0].Name);
        Assert.Equal("Hello.", await TextOf(await Api.V1.Admin.Files[file.Id].GetAsync()));
    }

    [Fact]
    public async Task A_submission_is_found_changed_exported_and_audited()
    {
        var admin = Api.V1.Admin;
        Assert.True((await Api.V1.Forms[key].GetAsync()).Data.Steps[0].Fields[0].Required);
        var id = (await Api.V1.Forms[key].Submissions.PostAsync(new() { AdditionalData = { ["name"] = "Céleste" } }))
            .Data
            .Id;

        var found = await admin
            .Forms[key]
            .Submissions.GetAsync(request =>
                (request.QueryParameters.Q, request.QueryParameters.Status) = ("celeste", [0])
            );
        var noted = await admin.Submissions[id].PatchAsync(new() { Note = "Called back." });
        var bulk = await admin
            .Forms[key]
            .Submissions.Bulk.PostAsync(
                new()
                {
                    Ids = [id],
                    Status = BulkRequest_status.Approved,
                    ExpectedCount = 1,
                }
            );
        var export = (await admin.Forms[key].Exports.PostAsync(new())).Data;
        while (export.Status is Export_status.Queued or Export_status.Running)
        {
            await Task.Delay(100);
            export = (await admin.Exports[export.Id].GetAsync()).Data;
        }

        Assert.Equal((id, "Called back.", 1), (found.Data.Single().Id, noted.Data.Note, bulk.Data.Count));
        Assert.Contains("Céleste", await TextOf(await admin.Exports[export.Id].File.GetAsync()));
        Assert.NotEmpty((await admin.AuditLogs.GetAsync(request => request.QueryParameters.TargetId = id)).Data);
    }

    [Fact]
    public async Task A_key_is_made_and_revoked()
    {
        var made = (await Api.V1.Admin.Keys.PostAsync(new() { Name = key, Role = CreateKeyRequest_role.Support })).Data;

        await Api.V1.Admin.Keys[made.Id].DeleteAsync();

        Assert.Equal(
            "not_found",
            (await Assert.ThrowsAsync<ErrorEnvelope>(() => Api.V1.Admin.Keys[made.Id].DeleteAsync())).Code
        );
    }

    private static async Task<string> TextOf(Stream stream)
    {
        using var reader = new StreamReader(stream);
        return await reader.ReadToEndAsync();
    }
}
