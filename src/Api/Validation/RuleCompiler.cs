using System.Text;
using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Api.Validation.Dates;
using FormState.Api.Validation.Paths;
using FormState.Api.Validation.Rules;
using FormState.Contracts.Validation;

namespace FormState.Api.Validation;

/// <summary>Parses rules into a <see cref="RuleSet"/>, and reports every bad one, whether or not any data would reach it.</summary>
internal sealed class RuleCompiler(Faults faults)
{
    private const int MostRulesPerPath = 100;
    private const int MostPatterns = 2_000;

    private readonly RuleNode root = new(0);
    private readonly PathIndex<FieldRules> byPath = new();
    private int paths;
    private int patterns;

    /// <summary>Finds a path inside a row, unless it already begins with the repeater's own.</summary>
    public static Func<string, PathPattern?> Inside(string[] row, Limits limits) => path =>
        PathPattern.Parse(path, limits.Depth) is not { } parsed ? null : parsed.Keys.AsSpan().StartsWith(row) ? parsed : new PathPattern([.. row, .. parsed.Keys]);

    /// <summary>Reads the rules of one path. A fault is reported at <paramref name="source"/>, with the rule's position if they came as a list.</summary>
    public List<Check> Parse(PathPattern path, RuleList rules, string source, Func<string, PathPattern?> findField, bool allowFiles = false)
    {
        if (rules.Count > MostRulesPerPath)
        {
            faults.Add(source, $"The limit is {Wording.Count(MostRulesPerPath, "rule")} for one path.");
            return [];
        }

        var parts = rules.Select(rule => rule.Split(':', 2)).Select(split => (Name: split[0].Trim(), Text: split.ElementAtOrDefault(1))).ToList();
        var format = parts.Find(part => part.Name == DateRules.FormatRule).Text is { } formats ? DateFormat.Parse(SplitParameters(formats)[0]) : null;
        var checks = new List<Check>();
        foreach (var (index, (name, text)) in parts.Index().Where(part => part.Item.Name.Length > 0 || part.Item.Text is not null).TakeWhile(_ => !faults.Truncated))
        {
            var at = rules.Source is null ? FormattableString.Invariant($"{source}.{index}") : source;
            var rule = RuleCatalog.Find(name);
            string[] values = string.IsNullOrEmpty(text) ? [] : rule?.TakesWholeText == true ? [text] : SplitParameters(text);
            var arguments = new RuleArguments(values, path, findField, format);
            var test = Refuse(name, rule, values.Length, allowFiles) is { } error ? arguments.Refuse(error) : rule!.Bind(arguments);
            if (arguments.Error is not null)
            {
                faults.Add(at, $"{Wording.Quote(name)}: {arguments.Error}");
            }
            else
            {
                checks.Add(new Check(rule!, name, values, test, path, at) { Traits = rule!.Traits | arguments.Traits, DateFormat = arguments.DateFormat, Fields = arguments.Fields });
            }
        }

        return checks;
    }

    public void Add(PathPattern path, IEnumerable<Check> checks)
    {
        var node = path.Keys.Aggregate(root, (parent, key) => parent.Child(key, paths));
        node.Rules = FieldRules.Merge(node.Rules, new FieldRules([.. checks], paths++, path.HasStar));
        byPath.Add(path.Keys, node.Rules!);
    }

    public RuleSet Build()
    {
        root.Seal();
        return new RuleSet(root, byPath);
    }

    /// <summary>One line of CSV: quotes keep commas, and a doubled quote is a quote.</summary>
    private static string[] SplitParameters(string text)
    {
        var (values, value, quoted) = (new List<string>(), new StringBuilder(), false);
        for (var (index, start) = (0, 0); index < text.Length; index++)
        {
            if (quoted && text[index] == '"')
            {
                quoted = index + 1 < text.Length && text[index + 1] == '"';
                value.Append(quoted ? text[++index].ToString() : "");
            }
            else if (text[index] == '"' && start >= 0)
            {
                (quoted, start) = (true, -1);
                value.Clear();
            }
            else if (text[index] == ',' && !quoted)
            {
                values.Add(value.ToString());
                value.Clear();
                start = index;
            }
            else
            {
                // Only spaces may come before an opening quote.
                start = text[index] == ' ' ? start : -1;
                value.Append(text[index]);
            }
        }

        return [.. values, value.ToString()];
    }

    private string? Refuse(string name, Rule? rule, int parameters, bool allowFiles) =>
        RuleCatalog.NeedsAnotherSystem(name) ? "This rule needs your database or the network, which the server never uses. Check it in your own back end."
        : rule is null ? $"This is not a known rule. {Wording.Suggest(name, RuleCatalog.All.Select(known => known.Name))}"
        : rule.Traits.HasFlag(FieldTraits.File) && !allowFiles ? "This rule needs an upload, so it works only on a stored form's file field."
        : parameters < rule.LeastParameters || parameters > rule.MostParameters
            ? rule.MostParameters == 0 ? "This rule takes no parameters." : $"Write it as {rule.Name}:{string.Join(',', rule.ParameterNames)}."
        : (patterns += rule.TakesWholeText ? 1 : rule.Name == DateRules.FormatRule ? parameters : 0) > MostPatterns
            ? $"The limit is {Wording.Number(MostPatterns)} patterns and date formats."
        : null;
}
