using System.Text;

namespace FormState.Conformance.Tests;

public sealed class VectorTests(Server server) : IClassFixture<Server>
{
    private static readonly string Folder = Repository.PathOf("tests/Conformance/vectors");

    public static TheoryData<string> Files => [.. Directory.GetFiles(Folder, "*.jsonl").Select(Path.GetFileName)];

    [Theory]
    [MemberData(nameof(Files))]
    public async Task Every_vector_gets_its_known_answer(string file)
    {
        var lines = await File.ReadAllLinesAsync(Path.Combine(Folder, file));
        var failures = new List<string>();
        foreach (var line in lines)
        {
            var vector = JsonNode.Parse(line);
            using var request = RequestOf(vector);
            using var response = await server.Http.SendAsync(request);
            var body = await response.Content.ReadAsStringAsync();
            var faults = VectorCheck.Faults(
                vector,
                (int)response.StatusCode,
                response.Content.Headers.ContentType?.MediaType,
                body
            );
            if (faults.Count > 0)
            {
                failures.Add($"{vector["id"]}: {string.Join("; ", faults.Take(3))}");
            }
        }

        Assert.NotEmpty(lines);
        Assert.True(
            failures.Count == 0,
            $"{failures.Count} of {lines.Length} failed:\n{string.Join('\n', failures.Take(20))}"
        );
    }

    private static HttpRequestMessage RequestOf(JsonNode vector)
    {
        var request = new HttpRequestMessage(new HttpMethod((string)vector["method"]), (string)vector["path"]);
        var text = (string)vector["raw"] ?? vector["body"]?.ToJsonString();
        if (text is not null)
        {
            request.Content = new ByteArrayContent(Encode(text, (string)vector["encoding"]));
            request.Content.Headers.ContentType = new("application/json");
        }

        foreach (var (name, value) in vector["headers"]?.AsObject() ?? [])
        {
            if (name == "Content-Type")
            {
                request.Content.Headers.Remove(name);
                request.Content.Headers.TryAddWithoutValidation(name, (string)value);
            }
            else
            {
                request.Headers.TryAddWithoutValidation(name, (string)value);
            }
        }

        return request;
    }

    private static byte[] Encode(string text, string encoding) =>
        encoding switch
        {
            null or "utf-8" => Encoding.UTF8.GetBytes(text),
            "utf-16" => [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text)],
            "latin-1" or "latin1" => Encoding.Latin1.GetBytes(text),
            _ => CodePagesEncodingProvider.Instance.GetEncoding(encoding).GetBytes(text),
        };
}
