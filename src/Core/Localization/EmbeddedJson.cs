namespace FormState.Core.Localization;

/// <summary>The JSON files that are compiled into the assembly.</summary>
internal static class EmbeddedJson
{
    public static JsonMap Read(string path) => ReadResource(ResourceName(path));

    /// <summary>The files of a folder, by their names without the extension.</summary>
    public static Dictionary<string, JsonMap> Load(string folder)
    {
        var prefix = ResourceName($"{folder}/");
        return typeof(EmbeddedJson)
            .Assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith(prefix, StringComparison.Ordinal))
            .ToDictionary(
                name => Path.GetFileNameWithoutExtension(name[prefix.Length..]),
                ReadResource,
                StringComparer.OrdinalIgnoreCase
            );
    }

    private static string ResourceName(string path) => $"FormState.Core.{path.Replace('/', '.')}";

    private static JsonMap ReadResource(string name)
    {
        using var stream = typeof(EmbeddedJson).Assembly.GetManifestResourceStream(name)
            ?? throw new FileNotFoundException(name);
        using var reader = new StreamReader(stream);
        return JsonMap.Parse(reader.ReadToEnd());
    }
}
