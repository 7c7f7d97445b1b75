using System.Diagnostics;
using System.Text.RegularExpressions;

namespace FormState.Api.Tests.Documentation;

/// <summary>
/// Runs the curl commands of the README and the docs as a reader would, each page against a new server. The JSON block
/// after a block of commands must be a shortened form of the last command's reply.
/// </summary>
public class ManualTests
{
    // Each status goes to the standard output, and the last reply to a file.
    private const string QuietCurl = """
        curl() { command curl --silent --show-error --noproxy '*' --output "$REPLY_FILE" --write-out '%{http_code} ' "$@"; }
        """;

    // These are about running FormState, or using it in another way than by HTTP.
    private static readonly string[] WithoutRequests =
    [
        "architecture.md",
        "clients.md",
        "elements.md",
        "engine.md",
        "in-process.md",
        "javascript.md",
        "pages.md",
        "performance.md",
        "settings.md",
    ];

    public static TheoryData<string> Pages =>
        [
            "README.md",
            .. Directory
                .GetFiles(Repository.PathOf("docs"), "*.md")
                .Select(Path.GetFileName)
                .Except(WithoutRequests)
                .Select(name => $"docs/{name}"),
        ];

    [Theory]
    [MemberData(nameof(Pages))]
    public async Task The_requests_of_a_page_get_the_replies_that_it_shows(string page)
    {
        Programs.Require("sh");
        Programs.Require("curl");
        Assert.SkipUnless((await Run("curl --help all", [])).Contains("--json"), "curl is older than 7.82.");
        var text = await File.ReadAllTextAsync(Repository.PathOf(page));
        var examples = Regex.Matches(text, @"```sh\r?\n(?<commands>curl [^`]+)```\s+(```json\r?\n(?<reply>[^`]+)```)?");
        using var folder = new TemporaryFolder();
        using var server = await ServerProcess.Start("FormState__Webhooks__AllowedNetworks__0=127.0.0.1");
        await using var receiver = await Receiver.Start();
        var variables = new Dictionary<string, string>
        {
            ["KEY"] = ApiClient.AdminKey,
            ["REPLY_FILE"] = Path.Combine(folder.Path, "reply.json"),
        };

        string Here(Group block) =>
            block
                .Value.Replace("http://localhost:5080/", $"{server.Http.BaseAddress}")
                .Replace("http://127.0.0.1:9000/hook", receiver.Url);

        Assert.Contains(examples, example => example.Groups["reply"].Success);
        foreach (Match example in examples)
        {
            var statuses = await Run($"{QuietCurl}\n{Here(example.Groups["commands"])}", variables);
            var reply = JsonNode.Parse(await File.ReadAllTextAsync(variables["REPLY_FILE"]));
            var shown = example.Groups["reply"].Success ? JsonNode.Parse(Here(example.Groups["reply"])) : null;

            // Only the last command may fail, and only where the page shows an error.
            Assert.Matches(shown?["code"] is null ? @"^(2\d\d )+$" : @"^(2\d\d )*4\d\d $", statuses);
            Assert.True(
                shown is null || IsShortened(shown, reply),
                $"{example.Groups["commands"]}got {reply.Compact()}"
            );
            if (reply["data"] is JsonObject data && data.ContainsKey("token"))
            {
                variables["ID"] = data.At("id");
                variables["TOKEN"] = data.At("token");
            }
        }
    }

    [Fact]
    public void The_walk_throughs_react_code_is_the_examples()
    {
        var example = string.Concat(
            Directory.GetFiles(Repository.PathOf("examples/react/src")).Select(File.ReadAllText)
        );
        var blocks = Regex.Matches(
            File.ReadAllText(Repository.PathOf("docs/walk-through.md")),
            @"```tsx\r?\n(.+?)```",
            RegexOptions.Singleline
        );

        Assert.NotEmpty(blocks);
        Assert.All(blocks, block => Assert.Contains(WithoutSpaces(block.Groups[1].Value), WithoutSpaces(example)));
    }

    private static string WithoutSpaces(string code) => Regex.Replace(code, @"\s", "");

    /// <summary>Members may be left out, and a text that ends in … stands for any text.</summary>
    private static bool IsShortened(JsonNode shown, JsonNode reply) =>
        (shown, reply) switch
        {
            (JsonObject members, JsonObject all) => members.All(member =>
                all.ContainsKey(member.Key) && IsShortened(member.Value, all[member.Key])
            ),
            (JsonArray entries, JsonArray all) => IsShortened([.. entries], (JsonNode[])[.. all]),
            (JsonValue, JsonValue) when shown.Text().EndsWith('…') => true,
            _ => JsonNode.DeepEquals(shown, reply),
        };

    /// <summary>The entry "…" stands for one entry or more.</summary>
    private static bool IsShortened(JsonNode[] shown, JsonNode[] all)
    {
        if (shown.Length == 0 || all.Length == 0)
        {
            return shown.Length == all.Length;
        }

        if (shown[0].Text() == "…")
        {
            return IsShortened(shown[1..], all[1..]) || IsShortened(shown, all[1..]);
        }

        return IsShortened(shown[0], all[0]) && IsShortened(shown[1..], all[1..]);
    }

    private static async Task<string> Run(string script, Dictionary<string, string> variables)
    {
        var start = new ProcessStartInfo("sh", ["-c", script.ReplaceLineEndings("\n")])
        {
            WorkingDirectory = Repository.PathOf(""),
            RedirectStandardOutput = true,
        };
        foreach (var (name, value) in variables)
        {
            start.Environment[name] = value;
        }

        using var shell = Process.Start(start);
        return await shell.StandardOutput.ReadToEndAsync();
    }
}
