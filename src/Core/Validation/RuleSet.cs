using FormState.Contracts.Validation;
using FormState.Core.Errors;
using FormState.Core.Validation.Paths;

namespace FormState.Core.Validation;

/// <summary>Compiled rules. One set serves any number of requests at once.</summary>
internal sealed record RuleSet(RuleNode Root, PathIndex<FieldRules> ByPath, IReadOnlyList<DoubtfulField> Doubts)
{
    /// <summary>Null where the request had no skipRules.</summary>
    public IReadOnlyList<SkippedRule>? Skipped { get; init; }

    /// <summary>The data that has rules, or why it fails them.</summary>
    public Result<JsonMap> Validate(JsonMap data, RunOptions options, Limits limits)
    {
        var run = new ValidationRun(this, data, options, limits);
        if (Root.CountChecks(data, limits.Checks, run.Budget) > limits.Checks)
        {
            return Problem.Invalid(
                "rules",
                $"With its wildcards expanded, this needs more than the limit of {Wording.Count(limits.Checks, "check")}."
            );
        }

        foreach (var doubt in Doubts)
        {
            if (run.Matches(doubt.Path).Count == 0)
            {
                return Problem.Invalid(doubt.Source, doubt.Error);
            }
        }

        return new RuleWalker(run).Run();
    }
}

/// <summary>A rule's parameter, such as "tomorow", that is an error unless the data has a field of that name.</summary>
/// <param name="Source">Where the request has the rule.</param>
internal sealed record DoubtfulField(PathPattern Path, string Source, string Error);
