namespace FormState.Contracts.Forms;

/// <summary>The words of a form's buttons, widgets and notices.</summary>
public sealed record PageTexts
{
    /// <summary>The language that they are in. It is en where the locale's own is not offered.</summary>
    public required string Language { get; init; }

    /// <summary>ltr or rtl.</summary>
    public required string Direction { get; init; }

    /// <summary>By key. {0}, {1} and so on stand for values.</summary>
    public required IReadOnlyDictionary<string, string> Texts { get; init; }
}
