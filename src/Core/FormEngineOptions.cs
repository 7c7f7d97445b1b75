namespace FormState.Core;

/// <summary>What a <see cref="FormEngine"/> uses where a request is silent, and how much it takes on.</summary>
public sealed record FormEngineOptions
{
    /// <summary>The source of "today" and "now". The default is the system's clock.</summary>
    public IClock Clock { get; init; } = SystemClock.Instance;

    /// <summary>The defaults are the server's.</summary>
    public Limits Limits { get; init; } = new();

    /// <summary>
    /// A BCP 47 tag, which stands where the server reads Accept-Language. Without it, texts are English and weeks
    /// start on Monday.
    /// </summary>
    public string? DefaultLocale { get; init; }
}
