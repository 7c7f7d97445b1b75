namespace FormState.Api.Storage;

/// <summary>Settings directly under FormState.</summary>
internal sealed class StorageSettings
{
    public const string DefaultDirectory = "./data";

    public string DataDirectory { get; set; } = DefaultDirectory;

    /// <summary>A connection string. With it, nothing is kept locally.</summary>
    public string? Postgres { get; set; }
}
