using System.Text;

namespace FormState.Core.Localization;

/// <summary>The JSON files that are compiled into the assembly.</summary>
internal static class EmbeddedJson
{
    public static JsonMap Read(string path) => JsonMap.Parse(Encoding.UTF8.GetString(ReadBytes(path).Span));

    public static ReadOnlyMemory<byte> ReadBytes(string path)
    {
        using var stream = typeof(EmbeddedJson).Assembly.GetManifestResourceStream(ResourceName(path))
            ?? throw new FileNotFoundException(path);
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }

    /// <summary>The names of a folder's files, without the extension.</summary>
    public static IEnumerable<string> NamesIn(string folder)
    {
        var prefix = ResourceName($"{folder}/");
        return typeof(EmbeddedJson)
            .Assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith(prefix, StringComparison.Ordinal))
            .Select(name => Path.GetFileNameWithoutExtension(name[prefix.Length..]));
    }

    private static string ResourceName(string path) => $"FormState.Core.{path.Replace('/', '.')}";
}
