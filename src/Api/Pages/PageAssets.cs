using System.Collections.Concurrent;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Extensions.FileProviders;

namespace FormState.Api.Pages;

/// <summary>The pages' files, prepared so that a slow link needs few round trips for them.</summary>
internal sealed partial class PageAssets
{
    public const string Root = "/assets";

    private const string BaseStyles = $"{Root}/styles/base.css";

    private readonly ConcurrentDictionary<string, TextAsset> texts = new();
    private readonly IFileProvider files;
    private readonly Lazy<HashSet<string>> paths;
    private readonly Lazy<string> versionedRoot;

    public PageAssets(IWebHostEnvironment host)
    {
        files = host.WebRootFileProvider;
        paths = new Lazy<HashSet<string>>(() => [.. FilesIn(Root)]);
        versionedRoot = new Lazy<string>(() => $"{Root}/~{HashOfAll()}");
    }

    /// <summary>The same files, under a name that changes whenever one of them does.</summary>
    public string VersionedRoot => versionedRoot.Value;

    /// <summary>A page that names every module it needs, so that none waits for the one that imports it.</summary>
    public string BuildPage(string file)
    {
        var html = Read(file);
        var modules = new HashSet<string>();
        AddWithImports(EntryModule().Match(html).Groups[1].Value, modules);
        var links = modules.Select(path => $"""<link rel="modulepreload" href="{path}" />""");
        return html.Replace("</head>", $"{string.Join('\n', links)}\n</head>", StringComparison.Ordinal)
            .Replace($"\"{Root}/", $"\"{VersionedRoot}/", StringComparison.Ordinal);
    }

    /// <summary>A script or style sheet. Null where there is no such file.</summary>
    public TextAsset? Find(string path)
    {
        if (texts.TryGetValue(path, out var known))
        {
            return known;
        }

        // The elements keep their CSS in a module, which any bundler can load. The pages use the same rules as a file.
        if (path == BaseStyles)
        {
            return texts.GetOrAdd(path, new TextAsset(path, Read($"{Root}/client/styles/base.js").Split('`')[1]));
        }

        return paths.Value.Contains(path) && TextAsset.MediaTypeOf(path) is not null
            ? texts.GetOrAdd(path, new TextAsset(path, Read(path)))
            : null;
    }

    [GeneratedRegex("""<script type="module" src="([^"]+)">""")]
    private static partial Regex EntryModule();

    [GeneratedRegex("""^(?:import|export)\s(?:[^;"]*\sfrom\s)?"(\.[^"]+)";""", RegexOptions.Multiline)]
    private static partial Regex Import();

    private void AddWithImports(string path, HashSet<string> modules)
    {
        if (!modules.Add(path))
        {
            return;
        }

        var address = new Uri($"http://localhost{path}");
        foreach (Match import in Import().Matches(Read(path)))
        {
            AddWithImports(new Uri(address, import.Groups[1].Value).AbsolutePath, modules);
        }
    }

    private string Read(string path)
    {
        using var reader = new StreamReader(files.GetFileInfo(path).CreateReadStream());
        return reader.ReadToEnd();
    }

    private IEnumerable<string> FilesIn(string folder) =>
        files
            .GetDirectoryContents(folder)
            .SelectMany(entry => entry.IsDirectory ? FilesIn($"{folder}/{entry.Name}") : [$"{folder}/{entry.Name}"]);

    private string HashOfAll()
    {
        var contents = paths.Value.Order(StringComparer.Ordinal).Select(path => path + Read(path));
        return TextAsset.HashOf(Encoding.UTF8.GetBytes(string.Concat(contents)));
    }
}
