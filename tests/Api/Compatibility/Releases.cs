namespace FormState.Api.Tests.Compatibility;

internal static class Releases
{
    public static TheoryData<string> Versions => [.. Directory.GetDirectories(Folder).Select(Path.GetFileName)];

    public static TheoryData<string> VersionsWithDeliveries => [.. Versions.Where(version => version.Data != "1")];

    private static string Folder => Repository.PathOf("tests/Api/Compatibility/Releases");

    public static string PathOf(string version, string file) => Path.Combine(Folder, version, file);
}
