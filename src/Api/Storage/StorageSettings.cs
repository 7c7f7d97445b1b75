namespace FormState.Api.Storage;

/// <summary>Settings directly under FormState.</summary>
internal sealed class StorageSettings
{
    private const string DefaultDirectory = "./data";

    public string DataDirectory { get; set; } = DefaultDirectory;

    /// <summary>A connection string or a postgres:// URL. With it, nothing is kept locally.</summary>
    public string? Postgres { get; set; }

    public string FindDirectory() =>
        Path.GetFullPath(string.IsNullOrWhiteSpace(DataDirectory) ? DefaultDirectory : DataDirectory);
}
