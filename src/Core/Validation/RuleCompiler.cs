using FormState.Contracts.Validation;
using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Validation.Dates;
using FormState.Core.Validation.Paths;
using FormState.Core.Validation.Rules;

namespace FormState.Core.Validation;

/// <summary>
/// Parses rules into a <see cref="RuleSet"/>, and reports every bad one, whether or not any data would reach it.
/// </summary>
internal sealed class RuleCompiler(Faults faults)
{
    private const int MaxRulesPerPath = 100;
    private const int MaxPatterns = 2_000;

    private readonly RuleNode root = new(0);
    private readonly PathIndex<FieldRules> byPath = new();
    private readonly List<DoubtfulField> doubts = [];
    private int pathCount;
    private int patternCount;

    /// <summary>Reads the rules of one path.</summary>
    /// <param name="source">Where the request has the rules. Faults are reported there.</param>
    /// <param name="findField">Finds the field that a parameter names, as in same:password.</param>
    /// <param name="skip">Blanks the rules that are to be passed over.</param>
    /// <param name="impliedFormat">The format of the field's dates, where no rule names one.</param>
    public List<Check> Parse(
        PathPattern path,
        RuleList rules,
        string source,
        Func<string, PathPattern?> findField,
        bool allowFiles = false,
        Func<List<RuleText>, List<RuleText>>? skip = null,
        DateFormat? impliedFormat = null
    )
    {
        if (rules.Count > MaxRulesPerPath)
        {
            faults.Add(source, $"The limit is {Wording.Count(MaxRulesPerPath, "rule")} for one path.");
            return [];
        }

        Work.Spend(
            10 + rules.Sum(rule => 25L + (rule.Length / 8)),
            bytes: rules.Sum(rule => 400 + (2L * (rule.Length + source.Length)))
        );
        var texts = rules.Select(RuleText.Parse).ToList();
        texts = skip?.Invoke(texts) ?? texts;
        var dateFormat = FindDateFormat(texts) ?? impliedFormat;
        var checks = new List<Check>();
        foreach (var (index, text) in texts.Index())
        {
            if (text.IsBlank || faults.Truncated)
            {
                continue;
            }

            // Rules that came in one string have no positions of their own.
            var ruleSource = rules.Source is null ? FieldNames.Join(source, index) : source;
            if (RuleCatalog.Find(text.Name) is not { } rule)
            {
                Report(ruleSource, text, RuleCatalog.WhyUnknown(text.Name));
                continue;
            }

            var arguments = new RuleArguments(text.ParametersFor(rule), path, findField, dateFormat);
            var check = Bind(rule, text, arguments, ruleSource, allowFiles);
            if (check is not null)
            {
                checks.Add(check);
            }
        }

        return checks;
    }

    public void Add(PathPattern path, IEnumerable<Check> checks)
    {
        Work.Spend(15, bytes: 300);
        var node = root;
        foreach (var key in path.Keys)
        {
            node = node.GetOrAddChild(key, pathCount);
        }

        node.Rules = FieldRules.Merge(node.Rules, new FieldRules([.. checks], pathCount, path.HasStar));
        byPath.Add(path.Keys, node.Rules);
        pathCount++;
    }

    public RuleSet Build()
    {
        root.Seal();
        return new RuleSet(root, byPath, doubts.FindAll(doubt => byPath.Find(doubt.Path.Keys) is null));
    }

    /// <summary>
    /// The first format of the field's date_format rule, in which its other rules may write their dates.
    /// </summary>
    private static DateFormat? FindDateFormat(List<RuleText> texts)
    {
        var formats = texts.Find(text => RuleCatalog.Find(text.Name)?.Name == DateRules.FormatRule)?.Parameters;
        return formats is null ? null : DateFormat.ParseCounted(RuleText.SplitParameters(formats)[0]);
    }

    private static string? WhyNotUsable(Rule rule, int parameterCount, bool allowFiles)
    {
        if (rule.Traits.HasFlag(FieldTraits.File) && !allowFiles)
        {
            return $"This rule needs an upload, so it works only on a stored form's file field. {RuleCatalog.SkipAdvice}";
        }

        if (parameterCount >= rule.MinParameters && parameterCount <= rule.MaxParameters)
        {
            return null;
        }

        return rule.MaxParameters == 0
            ? "This rule takes no parameters."
            : $"Write it as {rule.Name}:{string.Join(',', rule.ParameterNames)}.";
    }

    private static int CountPatterns(Rule rule, int parameterCount) =>
        rule.TakesWholeText || rule.Name == DateRules.FormatRule ? parameterCount : 0;

    /// <summary>Null where the rule can't be used as it is written, which is then reported.</summary>
    private Check? Bind(Rule rule, RuleText text, RuleArguments arguments, string source, bool allowFiles)
    {
        if (WhyNotUsable(rule, arguments.Values.Length, allowFiles) is { } reason)
        {
            Report(source, text, reason);
            return null;
        }

        patternCount += CountPatterns(rule, arguments.Values.Length);
        if (patternCount > MaxPatterns)
        {
            Report(source, text, $"The limit is {Wording.Number(MaxPatterns)} patterns and date formats.");
            return null;
        }

        var test = rule.Bind(arguments);
        if (arguments.Error is not null)
        {
            Report(source, text, arguments.Error);
            return null;
        }

        if (arguments.Doubt is { } doubt)
        {
            doubts.Add(new DoubtfulField(doubt.Path, source, $"{Wording.Quote(text.Name)}: {doubt.Error}"));
        }

        return new Check(rule, text.Name, arguments.Values, test, arguments.Path, source)
        {
            Traits = rule.Traits | arguments.Traits,
            DateFormat = arguments.DateFormat,
            Fields = arguments.Fields,
        };
    }

    private void Report(string source, RuleText text, string error) =>
        faults.Add(source, $"{Wording.Quote(text.Name)}: {error}");
}
