using System.Text.Json;
using FormState.Contracts.Json;

namespace FormState.Api.Tests.Documentation;

/// <summary>Sends the example of every route, and holds the document's examples of replies to the answers.</summary>
public sealed class ReplyExampleTests() : StoredFormTest(Provider.Sqlite)
{
    private const string ExampleReceiver = "https://example.com/hooks/formstate";

    // These make what the other routes read.
    private static readonly string[] First =
    [
        "publishForm",
        "createWebhook",
        "submitForm",
        "listDeliveries",
        "listSubmissions",
        "uploadFile",
        "createDraft",
        "patchDraft",
        "getDraft",
        "nextStep",
        "previousStep",
        "startExport",
        "getExport",
        "createKey",
    ];

    // These would change what the other routes read, or start work in the background.
    private static readonly string[] Last = ["retryDelivery", "setRecipients", "getRecipients", "submitDraft"];

    // Each of the first routes makes the thing that the second one's example names by its id.
    private static readonly Dictionary<string, string> Readers = new()
    {
        ["createWebhook"] = "deleteWebhook",
        ["submitForm"] = "getSubmission",
        ["uploadFile"] = "getFile",
        ["createDraft"] = "getDraft",
        ["startExport"] = "getExport",
        ["createKey"] = "revokeKey",
    };

    // From what stands in an example to what it is in this run.
    private readonly Dictionary<string, string> actual = [];
    private Dictionary<string, Operation> operations;
    private string draftToken = "none";

    [Fact]
    public async Task The_examples_of_replies_are_true()
    {
        var app = UseOwnServer(
            ("Webhooks:AllowedNetworks:0", "127.0.0.1"),
            ("Smtp", Own(new MailServer()).Url()),
            ("MailFrom", "forms@example.com")
        );
        actual[ExampleReceiver] = Own(await Receiver.Start()).Url;
        operations = (await Operation.All()).ToDictionary(operation => operation.Id);
        var others = operations
            .Values.Where(RepliesWithJson)
            .Select(operation => operation.Id)
            .Except([.. First, .. Last]);

        var replies = new SortedDictionary<string, JsonNode>(StringComparer.Ordinal);
        foreach (var id in First.Concat(others).Concat(Last))
        {
            replies[id] = Stable(await Run(id));
            app.Clock.AdvanceSeconds(1);
        }

        var refused = await Server.Post("/v1/validate", """{"data":{"price":-1},"rules":{"price":"numeric|min:0"}}""");
        replies["ErrorEnvelope"] = Stable(refused);
        await CompareWithFile(replies);
    }

    private static bool RepliesWithJson(Operation operation) =>
        operation
            .Node["responses"]
            .AsObject()
            .Any(response => response.Key[0] == '2' && response.Value["content"]?["application/json"] is not null);

    private static async Task CompareWithFile(SortedDictionary<string, JsonNode> replies)
    {
        var file = Repository.PathOf("src/Api/Http/OpenApi/replies.json");
        if (Environment.GetEnvironmentVariable("UPDATE_OPENAPI") == "1")
        {
            var options = new JsonSerializerOptions
            {
                WriteIndented = true,
                NewLine = "\n",
                Encoder = MinimalJsonEncoder.Instance,
            };
            await File.WriteAllTextAsync(file, JsonSerializer.SerializeToNode(replies).ToJsonString(options) + "\n");
        }

        var recorded = JsonNode.Parse(await File.ReadAllTextAsync(file)).AsObject();
        var stale = replies.Where(reply => !JsonNode.DeepEquals(reply.Value, recorded[reply.Key])).ToList();
        Assert.True(
            stale.Count == 0 && recorded.Count == replies.Count,
            "replies.json is stale. Refresh it with: dotnet test tests/Api --filter ReplyExampleTests -e UPDATE_OPENAPI=1\n"
                + string.Join('\n', stale.Select(reply => $"{reply.Key} is now {reply.Value.Compact()}"))
        );
    }

    private async Task<Answer> Run(string id)
    {
        if (id == "submitDraft")
        {
            await Send("nextStep");
        }

        var answer = id switch
        {
            "listDeliveries" => await Eventually(() => Send(id), listed => listed.Data.At("*.status") == "delivered"),
            "getExport" => await Eventually(() => Send(id), export => export.Data.At("status") == "done"),
            _ => await Send(id),
        };
        Assert.NotNull(answer.Data);
        if (Readers.TryGetValue(id, out var reader))
        {
            var exampleId = operations[reader]
                .Parameters.Single(parameter => parameter.At("name") == "id")
                .At("example");
            actual[exampleId] = answer.Data.At("id");
        }

        if (id == "createDraft")
        {
            draftToken = answer.Data.At("token");
        }

        return answer;
    }

    private Task<Answer> Send(string id)
    {
        var operation = operations[id];
        var json = operation.ExampleBody is { } body ? ApiClient.Json(InThisRun(body)) : null;
        var content = id == "uploadFile" ? Multipart.Of(("file", "photo.png", Multipart.Png)) : json;
        return Server.Send(
            operation.Method,
            InThisRun(operation.ExampleUrl),
            content,
            Admin,
            $"Draft-Token: {draftToken}"
        );
    }

    private string InThisRun(string text) =>
        actual.Aggregate(text, (changed, pair) => changed.Replace(pair.Key, pair.Value));

    private JsonNode Stable(Answer answer)
    {
        var text = actual.Aggregate(answer.Text, (changed, pair) => changed.Replace(pair.Value, pair.Key));
        var origin = new Uri(actual[ExampleReceiver]).GetLeftPart(UriPartial.Authority);
        return StableJson.Of(text.Replace(origin, "https://example.com"), keptIds: actual.Keys);
    }
}
