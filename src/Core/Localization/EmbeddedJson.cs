namespace FormState.Core.Localization;

/// <summary>The JSON files that are compiled into the assembly.</summary>
internal static class EmbeddedJson
{
    /// <summary>The files of a folder, by their names without the extension.</summary>
    public static Dictionary<string, JsonMap> Load(string folder)
    {
        var assembly = typeof(EmbeddedJson).Assembly;
        var prefix = $"FormState.Core.{folder.Replace('/', '.')}.";
        var files = new Dictionary<string, JsonMap>(StringComparer.OrdinalIgnoreCase);
        foreach (
            var name in assembly
                .GetManifestResourceNames()
                .Where(name => name.StartsWith(prefix, StringComparison.Ordinal))
        )
        {
            using var stream = assembly.GetManifestResourceStream(name) ?? throw new FileNotFoundException(name);
            using var reader = new StreamReader(stream);
            files.Add(Path.GetFileNameWithoutExtension(name[prefix.Length..]), JsonMap.Parse(reader.ReadToEnd()));
        }

        return files;
    }
}
