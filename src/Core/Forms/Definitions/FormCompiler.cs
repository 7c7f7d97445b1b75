using FormState.Contracts.Forms;
using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Forms.Logic;
using FormState.Core.Input;
using FormState.Core.Validation.Paths;

namespace FormState.Core.Forms.Definitions;

/// <summary>
/// Turns a definition that has passed its validator into a <see cref="Form"/>, or says what in it can't work.
/// </summary>
internal sealed class FormCompiler(Limits limits, Faults faults)
{
    private const int MaxMarkdownInAll = 500_000;

    private FieldList fields = FieldList.None;

    public static Result<Form> CompileStrictly(FormDefinition definition, Limits limits)
    {
        var faults = new Faults(limits.Violations);
        var compiler = new FormCompiler(limits, faults);
        var form = compiler.Build(definition);
        compiler.Check(form);
        return faults.Any ? faults.AsInvalidRequest() : form;
    }

    /// <summary>
    /// Ignores faults, since a published version must open even where it could not be published today, as under a lower
    /// limit.
    /// </summary>
    public static Form Compile(FormDefinition definition, Limits limits) =>
        new FormCompiler(limits, new Faults(int.MaxValue)).Build(definition);

    /// <summary>"guest" overlaps "guest.name", since one value can't be both a text and an object.</summary>
    private static bool NamesOverlap(string[] one, string[] other) =>
        one.AsSpan().CommonPrefixLength(other) == Math.Min(one.Length, other.Length);

    private static string SourceOfStep(int index) => FieldNames.Join("steps", index);

    private Form Build(FormDefinition definition)
    {
        var zone = Zones.Find(definition.TimeZone ?? "");
        var steps = Validated.Member(definition.Steps);
        fields = BuildFields(steps, zone);

        var rules = new FieldRuleCompiler(limits, faults);
        foreach (var field in fields.SelectMany(field => field.SelfAndBelow))
        {
            var scope = new FieldScope(fields, field.Parent);
            if (field.HasValue)
            {
                rules.Add(field, scope);
            }

            if (field.Definition.Calculate is { IsNull: false } logic)
            {
                field.Calculation = LogicCompiler.Compile(logic, scope, $"{field.Source}.calculate", faults);
            }
        }

        // A condition reads its values as the field that it names does, which may go by that field's rules.
        foreach (var field in fields.SelectMany(field => field.SelfAndBelow))
        {
            field.Condition = Conditions.Compile(
                field.Definition.VisibleWhen,
                new FieldScope(fields, field.Parent),
                field.Source,
                faults
            );
        }

        return new Form
        {
            Key = definition.Key ?? "",
            Version = definition.Version ?? 0,
            Definition = definition,
            Title = Validated.Member(definition.Title),
            Zone = zone ?? DateTimeZone.Utc,
            Steps = [.. steps.Select(BuildStep)],
            Fields = fields,
            Rules = rules.Build(),
        };
    }

    private FieldList BuildFields(IReadOnlyList<StepDefinition> steps, DateTimeZone? zone)
    {
        var built = new List<FormField>();
        foreach (var (stepIndex, step) in steps.Index())
        {
            foreach (var (position, field) in Validated.Member(step.Fields).Index())
            {
                var source = FieldNames.Join($"{SourceOfStep(stepIndex)}.fields", position);
                var place = new FieldPlace(Parent: null, stepIndex, built.Count, source);
                built.Add(new FormField(field, place, zone, limits));
            }
        }

        return new FieldList(built);
    }

    private FormStep BuildStep(StepDefinition step, int index)
    {
        var key = Validated.Member(step.Key);
        return new FormStep(key, string.IsNullOrWhiteSpace(step.Title) ? key : step.Title)
        {
            Condition = Conditions.Compile(
                step.VisibleWhen,
                new FieldScope(fields, repeater: null),
                SourceOfStep(index),
                faults
            ),
        };
    }

    private void Check(Form form)
    {
        foreach (var (index, step) in form.Steps.Index())
        {
            if (form.Steps.Take(index).Any(earlier => earlier.Key == step.Key))
            {
                faults.Add($"{SourceOfStep(index)}.key", "Another step has this key.");
            }
        }

        var allFields = form.AllFields.ToList();
        CheckNames(fields);
        CheckHoneypot(form.Definition.Honeypot);
        CheckMarkdown(allFields, form.Definition);
        CheckSettings(allFields);

        // A default is held to its field's settings, so those must be sound first.
        if (!faults.Any)
        {
            allFields.ForEach(CheckDefault);
        }

        Circles.Report(allFields, form.Steps, faults);
    }

    private void CheckNames(FieldList siblings)
    {
        // By each group that a name lies in, such as guest for guest.name: the first field in that group.
        var groups = new Dictionary<string, FormField>();
        foreach (var field in siblings)
        {
            var groupNames = Enumerable
                .Range(1, field.Keys.Length - 1)
                .Select(count => string.Join('.', field.Keys[..count]))
                .ToList();
            var clash = groupNames
                .Append(field.Name)
                .Select(siblings.Named)
                .Append(groups.GetValueOrDefault(field.Name))
                .Where(other => other?.Index < field.Index)
                .MinBy(other => other?.Index);
            groupNames.ForEach(name => groups.TryAdd(name, field));
            if (clash is not null)
            {
                faults.Add($"{field.Source}.name", $"This name repeats or overlaps {Wording.Quote(clash.Name)}.");
            }

            CheckNames(field.Children);
        }
    }

    private void CheckHoneypot(string? name)
    {
        if (name?.Split('.') is { } keys && fields.FirstOrDefault(field => NamesOverlap(field.Keys, keys)) is { } clash)
        {
            faults.Add("honeypot", $"This name repeats or overlaps the field {Wording.Quote(clash.Name)}.");
        }
    }

    /// <summary>
    /// A short definition can ask for thousands of starting rows in each of its fields, so they are added up.
    /// </summary>
    private void CheckSettings(List<FormField> allFields)
    {
        var startingBytes = 0L;
        foreach (var field in allFields)
        {
            field.Kind.CheckSettings(faults);
            startingBytes += field.Kind.StartingBytes;
            if (startingBytes > limits.BodyBytes)
            {
                faults.Add(
                    field.Source,
                    $"The rows that the form starts with pass the limit of {Wording.Bytes(limits.BodyBytes)}."
                );
                return;
            }
        }
    }

    private void CheckMarkdown(List<FormField> allFields, FormDefinition definition)
    {
        var lengthInAll = 0L;
        foreach (var field in allFields)
        {
            if (field.Definition.Markdown is not { } markdown)
            {
                continue;
            }

            Work.Spend((definition.Translations?.Count ?? 0) * PathPattern.StepsToFind(markdown));
            var translated = (definition.Translations?.Values ?? []).Select(texts => texts.GetValueOrDefault(markdown));
            var versions = translated.OfType<string>().Prepend(markdown).ToList();
            lengthInAll += versions.Max(text => text.Length);
            var reason =
                lengthInAll > MaxMarkdownInAll
                    ? $"The limit is {Wording.Count(MaxMarkdownInAll, "character")} of Markdown in one form."
                    : versions.Select(SafeMarkdown.WhyTooLarge).FirstOrDefault(found => found is not null);
            if (reason is not null)
            {
                faults.Add($"{field.Source}.markdown", reason);
                return;
            }

            // It is rendered later, once for each language that is asked for.
            Work.Spend(versions.Max(SafeMarkdown.StepsToRender));
        }
    }

    private void CheckDefault(FormField field)
    {
        if (field.Default is not null && field.Kind.WhyNotStartingValue(field.Default, limits) is { } reason)
        {
            faults.Add($"{field.Source}.default", $"The field would refuse this default. {reason}");
        }
    }
}
