using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Api.Localization;
using FormState.Api.Validation.Paths;
using FormState.Api.Validation.Values;

namespace FormState.Api.Validation;

/// <summary>Compiled rules. One set serves any number of requests at once.</summary>
internal sealed record RuleSet(RuleNode Root, PathIndex<FieldRules> ByPath)
{
    /// <summary>The data that has rules, or why it fails them.</summary>
    public Result<JsonMap> Validate(JsonMap data, RunOptions options, Limits limits) => Root.CountChecks(data, limits.Checks) > limits.Checks
        ? Problem.Invalid("rules", $"With its wildcards expanded, this needs more than the limit of {Wording.Count(limits.Checks, "check")}.")
        : new RuleWalker(new ValidationRun(this, data, options, limits)).Run();
}

/// <summary>What one run needs besides rules and data.</summary>
internal sealed record RunOptions(Instant Now, DateTimeZone Zone, Locale Locale)
{
    public PathIndex<string>? Labels { get; init; }

    /// <summary>By a path followed by a rule's name, or by either alone.</summary>
    public PathIndex<string>? Messages { get; init; }

    /// <summary>Whether the field at a path is checked at all. Null checks every field.</summary>
    public Func<string[], bool>? Selects { get; init; }

    /// <summary>The path that the client knows a field by, where that is not its place in the data.</summary>
    public Func<string[], string[]>? PublicPath { get; init; }

    /// <summary>The uploads that values may refer to, by id.</summary>
    public IReadOnlyDictionary<string, FileFacts>? Files { get; init; }
}
