using System.ComponentModel.DataAnnotations;
using FormState.Contracts.Json;
using FormState.Contracts.Repeaters;
using NodaTime;

namespace FormState.Contracts.Validation;

/// <summary>Rules, and how to apply and word them.</summary>
public abstract record RuleOptions
{
    /// <summary>Laravel's rules by dotted path. A * stands for each entry of a list or object.</summary>
    [Required]
    public IReadOnlyDictionary<string, RuleList>? Rules { get; set; }

    /// <summary>Labels by path.</summary>
    public IReadOnlyDictionary<string, string>? Attributes { get; set; }

    /// <summary>Your own texts, by "path.rule" or "rule".</summary>
    public IReadOnlyDictionary<string, string>? Messages { get; set; }

    /// <summary>Checks just these paths.</summary>
    public IReadOnlyList<string>? Only { get; set; }

    /// <summary>
    /// Names of rules to pass over. "external" stands for all that need a database, the network or an upload.
    /// </summary>
    public IReadOnlyList<string>? SkipRules { get; set; }

    /// <summary>What "now" and "today" mean in rules. The default is the clock.</summary>
    public Instant? Now { get; set; }

    /// <summary>The zone of dates that have no offset. The default is UTC.</summary>
    public string? TimeZone { get; set; }

    /// <summary>Trims text and turns "" into null first.</summary>
    public bool? Trim { get; set; }

    /// <summary>The language of messages, where the server has it. The default is Accept-Language.</summary>
    public string? Locale { get; set; }
}

public sealed record ValidateRequest : RuleOptions
{
    [Required]
    public JsonMap? Data { get; set; }
}

public sealed record ValidatedData
{
    /// <summary>Only the data that has rules.</summary>
    public required JsonMap Validated { get; init; }

    /// <summary>With skipRules: the rules that were passed over, and are still yours to check.</summary>
    public IReadOnlyList<SkippedRule>? Skipped { get; init; }
}

public sealed record SkippedRule
{
    /// <summary>As the request's rules have it.</summary>
    public required string Path { get; init; }

    public required string Rule { get; init; }
}

/// <summary>Paths in rules, attributes, messages and only are those inside a row.</summary>
public sealed record ValidateRepeaterRequest : RuleOptions
{
    [Required]
    public RepeaterState? State { get; set; }

    /// <summary>The repeater's name in the form, with which error paths begin. The default is "items".</summary>
    public string? Name { get; set; }
}

public sealed record ValidatedRows
{
    /// <summary>Plain rows for saving.</summary>
    public required IReadOnlyList<JsonMap> Values { get; init; }

    /// <summary>With skipRules: the rules that were passed over, and are still yours to check.</summary>
    public IReadOnlyList<SkippedRule>? Skipped { get; init; }
}
