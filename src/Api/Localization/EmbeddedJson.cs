namespace FormState.Api.Localization;

/// <summary>The JSON files that are compiled into the assembly.</summary>
internal static class EmbeddedJson
{
    /// <summary>The files of a folder, by their names without the extension.</summary>
    public static Dictionary<string, JsonMap> Load(string folder)
    {
        var assembly = typeof(EmbeddedJson).Assembly;
        var prefix = $"FormState.Api.{folder.Replace('/', '.')}.";
        return assembly.GetManifestResourceNames().Where(name => name.StartsWith(prefix, StringComparison.Ordinal)).ToDictionary(
            name => Path.GetFileNameWithoutExtension(name[prefix.Length..]),
            name =>
            {
                using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
                return JsonMap.Parse(reader.ReadToEnd());
            },
            StringComparer.OrdinalIgnoreCase);
    }
}
