namespace FormState.Api.Storage;

/// <summary>Settings directly under FormState.</summary>
internal sealed class StorageSettings
{
    public string DataDirectory { get; set; } = "./data";

    /// <summary>A connection string. With it, nothing is kept locally.</summary>
    public string? Postgres { get; set; }
}
