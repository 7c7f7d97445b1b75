namespace FormState.Api.Tests.Support;

public static class Programs
{
    /// <summary>The path of the first of these programs that is installed. Without any, the test is skipped.</summary>
    public static string Require(params string[] names)
    {
        var folders = Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator).Append("/usr/sbin");
        var found = names
            .SelectMany(name => folders.Select(folder => Path.Combine(folder, name)))
            .FirstOrDefault(File.Exists);
        Assert.SkipWhen(found is null, $"{names[0]} is not installed.");
        return found;
    }
}
