using System.Collections.Frozen;
using FormState.Contracts.Forms;
using FormState.Contracts.Validation;
using FormState.Core.Errors;
using FormState.Core.Input;
using FormState.Core.Validation;
using FormState.Core.Validation.Paths;
using FormState.Core.Validation.Rules;

namespace FormState.Core.Forms.Definitions;

/// <summary>
/// Turns a definition that has passed its validator into a <see cref="Form"/>, or says what in it can't work.
/// </summary>
internal sealed class FormCompiler
{
    private static readonly string[] SizeRules = ["size", "min", "max", "between"];

    private readonly Limits limits;
    private readonly Faults faults;
    private readonly RuleCompiler rules;
    private readonly List<FormStep> steps = [];
    private readonly List<FormField> fields = [];
    private readonly PathIndex<string> labels = new();
    private readonly PathIndex<string> messages = new();

    private FormCompiler(Limits limits, Faults faults)
    {
        this.limits = limits;
        this.faults = faults;
        rules = new RuleCompiler(faults);
    }

    public static Problem? Validate(FormDefinition definition, Limits limits)
    {
        var faults = new Faults(limits.Violations);
        new FormCompiler(limits, faults).Build(definition);
        return faults.Any ? faults.AsInvalidRequest() : null;
    }

    /// <summary>
    /// Ignores faults, since a published version must open even where it could not be published today, as under a lower
    /// limit.
    /// </summary>
    public static Form Compile(FormDefinition definition, Limits limits) =>
        new FormCompiler(limits, new Faults(int.MaxValue)).Build(definition);

    /// <summary>"guest" overlaps "guest.name", since one value can't be both a text and an object.</summary>
    private static bool NamesOverlap(FormField one, FormField other) =>
        one.Keys.Zip(other.Keys).All(keys => keys.First == keys.Second);

    private static IEnumerable<FormField> Controllers(FormField field)
    {
        for (var controller = field.Controller; controller is not null; controller = controller.Controller)
        {
            yield return controller;
        }
    }

    private Form Build(FormDefinition definition)
    {
        var zone = Zones.Find(definition.TimeZone ?? "");
        foreach (var step in Validated.Member(definition.Steps))
        {
            AddStep(step, zone);
        }

        CheckNames(fields);
        var allFields = fields.SelectMany(field => field.SelfAndBelow).ToList();
        foreach (var field in allFields)
        {
            LinkController(field);
            AddRules(field);
            field.Kind.CheckSettings(faults);
            AddTexts(field);
        }

        // A default is held to its field's settings, so those must be sound first.
        if (!faults.Any)
        {
            allFields.ForEach(CheckDefault);
        }

        // A field may lead into a circle that it is no part of, so the search is bounded.
        foreach (var field in allFields.Where(field => Controllers(field).Take(limits.RulePaths).Contains(field)))
        {
            faults.Add($"{field.Source}.visibleWhen.field", "This field's visibility depends on itself.");
        }

        return new Form
        {
            Key = definition.Key ?? "",
            Version = definition.Version ?? 0,
            Definition = definition,
            Title = Validated.Member(definition.Title),
            Zone = zone ?? DateTimeZone.Utc,
            Steps = steps,
            Fields = fields,
            Rules = rules.Build(),
            Labels = labels,
            Messages = messages,
        };
    }

    private void AddStep(StepDefinition step, DateTimeZone? zone)
    {
        var key = Validated.Member(step.Key);
        var source = FieldNames.Join("steps", steps.Count);
        if (steps.Exists(other => other.Key == key))
        {
            faults.Add($"{source}.key", "Another step has this key.");
        }

        foreach (var (position, field) in Validated.Member(step.Fields).Index())
        {
            var place = new FieldPlace(
                Parent: null,
                steps.Count,
                fields.Count,
                FieldNames.Join($"{source}.fields", position)
            );
            fields.Add(new FormField(field, place, zone, limits));
        }

        steps.Add(new FormStep(key, string.IsNullOrWhiteSpace(step.Title) ? key : step.Title));
    }

    private void CheckNames(IReadOnlyList<FormField> siblings)
    {
        foreach (var field in siblings)
        {
            var clash = siblings.Take(field.Index).FirstOrDefault(earlier => NamesOverlap(earlier, field));
            if (clash is not null)
            {
                faults.Add($"{field.Source}.name", $"This name repeats or overlaps {Wording.Quote(clash.Name)}.");
            }

            CheckNames(field.Children);
        }
    }

    /// <summary>The fields that one can name: those of its row first, then those around it.</summary>
    private IEnumerable<FormField> InScope(FormField field) =>
        field.Parent is { } row ? row.Children.Concat(InScope(row)) : fields;

    private void LinkController(FormField field)
    {
        if (field.Definition.VisibleWhen?.Field is not { } name)
        {
            return;
        }

        field.Controller = InScope(field)
            .FirstOrDefault(other =>
                other.Type != FieldType.Repeater && (other.Name == name || other.FullName == name)
            );
        if (field.Controller is null)
        {
            var names = InScope(field).Select(other => other.Name);
            faults.Add($"{field.Source}.visibleWhen.field", Suggestions.AddTo("There is no such field.", name, names));
        }
    }

    /// <summary>
    /// The full path of a field that one of this field's rules names. Null where the form has no such field.
    /// </summary>
    private PathPattern? FindOtherField(FormField field, string name)
    {
        if (PathPattern.Parse(name, limits.Depth) is not { } path)
        {
            return null;
        }

        if (InScope(field).FirstOrDefault(other => path.Keys.AsSpan().StartsWith(other.Keys)) is not { } nearest)
        {
            return null;
        }

        string[] fullPath = [.. nearest.Path.Keys, .. path.Keys[nearest.Keys.Length..]];
        var target = FormField.FindAt(fields, fullPath) ?? nearest;

        // A path may end at a repeater or at one of its rows. One that goes on names something that the rows lack.
        var namesUnknownColumn = target.Type == FieldType.Repeater && fullPath.Length > target.Path.Keys.Length + 1;
        return namesUnknownColumn ? null : new PathPattern(fullPath);
    }

    private void AddRules(FormField field)
    {
        var source = $"{field.Source}.rules";
        PathPattern? FindField(string name) => FindOtherField(field, name);

        field.Checks = rules.Parse(
            field.Path,
            field.Definition.Rules ?? [],
            source,
            FindField,
            allowFiles: field.Type == FieldType.File
        );
        CheckConfirmation(field);
        var implied = rules.Parse(
            field.Path,
            new RuleList(["nullable", .. field.Kind.ImpliedRules]),
            source,
            FindField
        );
        var typeCheck = field.Kind.TypeCheck(source);

        // Only an exclusion that is written first comes before the type's own check.
        var leading = field
            .Checks.TakeWhile(check => check.Rule.Role is RuleRole.Exclusion or RuleRole.Marker)
            .ToList();
        var rest = implied.Concat(field.Checks.Skip(leading.Count)).Select(field.Kind.Adapt);
        rules.Add(field.Path, [.. leading, typeCheck, .. rest]);
        if (field.Type == FieldType.File)
        {
            field.UploadRules = CompileUploadRules(field, typeCheck);
        }
    }

    private void CheckDefault(FormField field)
    {
        if (field.Default is not null && field.Kind.WhyNotStartingValue(field.Default, limits) is { } reason)
        {
            faults.Add($"{field.Source}.default", $"The field would refuse this default. {reason}");
        }
    }

    private void CheckConfirmation(FormField field)
    {
        var confirmation = $"{field.Name}_confirmation";
        var confirmed = field.Checks.FirstOrDefault(check => check is { Rule.Name: "confirmed", Parameters: [] });
        if (confirmed is not null && FindOtherField(field, confirmation) is null)
        {
            faults.Add(confirmed.Source, $"`confirmed` needs a field named {Wording.Quote(confirmation)}.");
        }
    }

    /// <summary>An upload comes without the other fields, so only the rules on the file itself apply to it.</summary>
    private RuleSet CompileUploadRules(FormField field, Check typeCheck)
    {
        var onFile = field.Checks.Where(check =>
            check.Traits.HasFlag(FieldTraits.File) || SizeRules.Contains(check.Rule.Name)
        );
        var compiler = new RuleCompiler(faults);
        compiler.Add(field.Path, [typeCheck, .. onFile]);
        return compiler.Build();
    }

    private void AddTexts(FormField field)
    {
        labels.Add(field.Path.Keys, field.Label);
        foreach (var (rule, text) in field.Definition.Messages ?? FrozenDictionary<string, string>.Empty)
        {
            messages.Add([.. field.Path.Keys, .. rule.Split('.', 2)], text);
        }
    }
}
