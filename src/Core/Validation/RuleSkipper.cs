using FormState.Contracts.Validation;
using FormState.Core.Budgets;
using FormState.Core.Input;
using FormState.Core.Validation.Rules;

namespace FormState.Core.Validation;

/// <summary>Passes over the rules that a request's skipRules names, and notes them.</summary>
internal sealed class RuleSkipper(IEnumerable<string> names)
{
    private readonly HashSet<string> folded = [.. names.Select(Fold)];
    private readonly List<SkippedRule> skipped = [];

    public IReadOnlyList<SkippedRule> Skipped => [.. skipped.Distinct()];

    private bool SkipsExternal => folded.Contains("external");

    /// <summary>The rules with a blank for each skipped one, so that the others keep their positions.</summary>
    public List<RuleText> Filter(string path, List<RuleText> rules) => rules.ConvertAll(rule => Filter(path, rule));

    private static string Fold(string name) => WireNames.Fold(RuleCatalog.Find(name.Trim())?.Name ?? name.Trim());

    private RuleText Filter(string path, RuleText rule)
    {
        Work.Spend(20 + (path.Length / 32));
        var knownName = RuleCatalog.Find(rule.Name)?.Name ?? RuleCatalog.FindExternal(rule.Name);
        if (
            !rule.IsBlank
            && (folded.Contains(Fold(rule.Name)) || (SkipsExternal && RuleCatalog.FindExternal(rule.Name) is not null))
        )
        {
            skipped.Add(new SkippedRule { Path = path, Rule = knownName ?? rule.Name });
            return new RuleText("", null);
        }

        return knownName == "email" && rule.Parameters is { } modes ? WithoutSkippedModes(path, rule, modes) : rule;
    }

    /// <summary>Of email:rfc,dns, the address is still checked.</summary>
    private RuleText WithoutSkippedModes(string path, RuleText email, string modes)
    {
        var kept = new List<string>();
        foreach (var mode in CountedText.Split(modes, ',', StringSplitOptions.TrimEntries))
        {
            Work.Spend(4 + (path.Length / 32));
            var name = $"email:{mode}";
            if (folded.Contains(Fold(name)) || (SkipsExternal && mode is "dns" or "spoof"))
            {
                skipped.Add(new SkippedRule { Path = path, Rule = name });
            }
            else
            {
                kept.Add(mode);
            }
        }

        return email with
        {
            Parameters = string.Join(',', kept),
        };
    }
}
