using System.Security.Cryptography;
using Microsoft.Net.Http.Headers;

namespace FormState.Api.Pages;

/// <summary>The built package @formstate/engine, in the folder that FormState:BrowserEngine names.</summary>
internal sealed class EngineFiles
{
    public const string Root = $"{PageAssets.Root}/engine";

    private static readonly string[] Scripts = ["index.js", "host.js", "worker.js", "runtime/files.js"];

    private readonly string folder;
    private readonly Lazy<HashSet<string>> names;
    private readonly Lazy<string> versionedRoot;

    public EngineFiles(PageSettings settings)
    {
        IsOffered = !string.IsNullOrWhiteSpace(settings.BrowserEngine);
        folder = Path.GetFullPath(IsOffered ? $"{settings.BrowserEngine}" : ".");
        names = new Lazy<HashSet<string>>(ListNames);
        versionedRoot = new Lazy<string>(() => $"{Root}/~{HashOfAll()}");
    }

    public bool IsOffered { get; }

    /// <summary>The same files, under a name that changes whenever one of them does.</summary>
    public string VersionedRoot => versionedRoot.Value;

    public static bool IsBuiltIn(string folder) => Scripts.All(name => File.Exists(Path.Combine(folder, name)));

    /// <summary>Null where the engine has no such file. Nothing else in its folder is served.</summary>
    public IResult? Find(string name, HttpContext http)
    {
        if (!IsOffered || !names.Value.Contains(name))
        {
            return null;
        }

        var path = Path.Combine(folder, name);
        http.Response.Headers.Vary = HeaderNames.AcceptEncoding;
        if (TextAsset.AcceptsBrotli(http.Request) && File.Exists($"{path}.br"))
        {
            http.Response.Headers.ContentEncoding = "br";
            path += ".br";
        }

        var tag = new EntityTagHeaderValue($"\"{VersionedRoot[(Root.Length + 1)..]}\"", isWeak: true);
        return Results.File(path, TextAsset.MediaTypeOf(name) ?? "application/wasm", entityTag: tag);
    }

    private HashSet<string> ListNames()
    {
        var runtime = Directory
            .EnumerateFiles(Path.Combine(folder, "runtime"))
            .Where(path => Path.GetExtension(path) is ".js" or ".wasm")
            .Select(path => $"runtime/{Path.GetFileName(path)}");
        return [.. Scripts, .. runtime];
    }

    private string HashOfAll()
    {
        var hashes = names
            .Value.Order(StringComparer.Ordinal)
            .SelectMany(name => SHA256.HashData(File.ReadAllBytes(Path.Combine(folder, name))));
        return TextAsset.HashOf([.. hashes]);
    }
}
