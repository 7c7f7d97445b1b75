using System.Text.Json.Nodes;
using FormState.Core.Errors;

namespace FormState.Api.Http.OpenApi;

/// <summary>What each route answers to its own example. ReplyExampleTests records them, and keeps them true.</summary>
internal static class ReplyExamples
{
    private static readonly Lazy<JsonMap> Replies = new(Load);

    /// <param name="name">An operation's id, or the name of the error envelope's schema.</param>
    public static JsonNode? For(string name) =>
        Replies.Value.Find(name) is { } reply ? JsonNode.Parse(reply.ToString()) : null;

    private static JsonMap Load()
    {
        using var stream = Validated.Member(typeof(ReplyExamples).Assembly.GetManifestResourceStream("replies.json"));
        using var reader = new StreamReader(stream);
        return JsonMap.Parse(reader.ReadToEnd());
    }
}
