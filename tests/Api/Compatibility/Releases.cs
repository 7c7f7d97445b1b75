namespace FormState.Api.Tests.Compatibility;

internal static class Releases
{
    public static TheoryData<string> Versions => [.. Directory.GetDirectories(Folder).Select(Path.GetFileName)];

    private static string Folder => Repository.PathOf("tests/Api/Compatibility/Releases");

    public static string PathOf(string version, string file) => Path.Combine(Folder, version, file);
}
