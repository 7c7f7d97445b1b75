namespace FormState.Api.Tests.Support;

public sealed class TemporaryFolder : IDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory("formstate-").FullName;

    public void Dispose() => Directory.Delete(Path, recursive: true);
}
