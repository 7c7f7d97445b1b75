using FormState.Contracts.Validation;
using FormState.Core.Input;
using FormState.Core.Localization;
using FormState.Core.Validation.Paths;
using FormState.Core.Validation.Values;

namespace FormState.Core.Validation;

/// <summary>What one run needs besides rules and data.</summary>
internal sealed record RunOptions(Instant Now, DateTimeZone Zone, Locale Locale)
{
    public PathIndex<string>? Labels { get; init; }

    /// <summary>The labels may be any text, such as a question, so no sentence can be built around them.</summary>
    public bool HasFreeLabels { get; init; }

    /// <summary>By a path followed by a rule's name, or by either alone.</summary>
    public PathIndex<string>? Messages { get; init; }

    /// <summary>Whether the field at a path is checked at all. Null checks every field.</summary>
    public Func<string[], bool>? Selects { get; init; }

    /// <summary>The path that the client knows a field by, where that is not its place in the data.</summary>
    public Func<string[], string[]>? PublicPath { get; init; }

    /// <summary>The uploads that values may refer to, by id. Null where files are checked for presence alone.</summary>
    public IReadOnlyDictionary<string, FileFacts>? Files { get; init; }

    /// <param name="row">
    /// For a repeater, the path of its rows. The request's paths are then also looked up inside a row.
    /// </param>
    public static RunOptions From(RuleOptions request, RequestCulture culture, string? row = null)
    {
        var only = Index(request.Only?.Select(path => KeyValuePair.Create(path, path)), row);
        return new RunOptions(
            request.Now ?? culture.Now,
            Zones.OrUtc(request.TimeZone),
            culture.LocaleFor(request.Locale)
        )
        {
            Labels = Index(request.Attributes, row),
            Messages = Index(request.Messages, row),
            Selects = only is null ? null : path => only.Find(path) is not null,
        };
    }

    private static PathIndex<string>? Index(IEnumerable<KeyValuePair<string, string>>? entries, string? row)
    {
        if (entries is null)
        {
            return null;
        }

        var insideRow = row is null
            ? []
            : entries.Select(entry => KeyValuePair.Create($"{row}.{entry.Key}", entry.Value));
        return PathIndex<string>.From(entries.Concat(insideRow));
    }
}
