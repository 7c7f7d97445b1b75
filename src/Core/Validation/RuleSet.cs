using FormState.Core.Errors;
using FormState.Core.Validation.Paths;

namespace FormState.Core.Validation;

/// <summary>Compiled rules. One set serves any number of requests at once.</summary>
internal sealed record RuleSet(RuleNode Root, PathIndex<FieldRules> ByPath)
{
    /// <summary>The data that has rules, or why it fails them.</summary>
    public Result<JsonMap> Validate(JsonMap data, RunOptions options, Limits limits)
    {
        if (Root.CountChecks(data, limits.Checks) > limits.Checks)
        {
            return Problem.Invalid(
                "rules",
                $"With its wildcards expanded, this needs more than the limit of {Wording.Count(limits.Checks, "check")}."
            );
        }

        return new RuleWalker(new ValidationRun(this, data, options, limits)).Run();
    }
}
