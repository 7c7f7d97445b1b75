using FormState.Api.Forms.Fields;
using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Api.Validation;
using FormState.Api.Validation.Paths;
using FormState.Api.Validation.Rules;
using FormState.Contracts.Forms;
using FormState.Contracts.Validation;

namespace FormState.Api.Forms.Definitions;

/// <summary>Turns a definition into a <see cref="Form"/>, or says what in it can't work.</summary>
internal sealed class FormCompiler(Limits limits)
{
    private static readonly string[] SizeRules = ["size", "min", "max", "between"];

    public Problem? Refuse(FormDefinition definition)
    {
        var faults = new Faults(limits.Violations);
        Compile("", 0, definition, faults);
        return faults.Any ? faults.AsInvalidRequest() : null;
    }

    /// <summary>A published version must open even where it could not be published today, as under a lower limit.</summary>
    public Form CompilePublished(FormDefinition definition) => Compile(definition.Key!, definition.Version!.Value, definition, new Faults(int.MaxValue));

    private Form Compile(string key, int version, FormDefinition definition, Faults faults)
    {
        var (fields, stepKeys) = (new List<FormField>(), new HashSet<string>());
        foreach (var (position, step) in definition.Steps!.Index())
        {
            _ = stepKeys.Add(step.Key!) ? faults : faults.Add(FormattableString.Invariant($"steps.{position}.key"), "Another step has this key.");
            foreach (var (index, field) in step.Fields!.Index())
            {
                fields.Add(new FormField(field, null, position, fields.Count, FormattableString.Invariant($"steps.{position}.fields.{index}")));
            }
        }

        CheckNames(fields, faults);
        var (rules, labels, messages) = (new RuleCompiler(faults), new PathIndex<string>(), new PathIndex<string>());
        var form = new Form(key, version, definition, fields, null!, labels, messages);
        foreach (var field in form.AllFields)
        {
            field.Kind = FieldKind.For(field, form.Zone, limits);
        }

        foreach (var field in form.AllFields)
        {
            field.Kind.CheckSettings(faults);
            FindController(field, form, faults);
            AddRules(field, form, rules, faults);
            labels.Add(field.Path.Keys, field.Label);
            foreach (var (rule, text) in field.Definition.Messages ?? new Dictionary<string, string>())
            {
                messages.Add([.. field.Path.Keys, .. rule.Split('.', 2)], text);
            }
        }

        foreach (var field in form.AllFields.Where(field => Controllers(field).Take(limits.RulePaths).Contains(field)))
        {
            faults.Add($"{field.Source}.visibleWhen.field", "This field's visibility depends on itself.");
        }

        return form with { Rules = rules.Build() };
    }

    private static IEnumerable<FormField> Controllers(FormField field)
    {
        for (var controller = field.Controller; controller is not null; controller = controller.Controller)
        {
            yield return controller;
        }
    }

    private static void CheckNames(IReadOnlyList<FormField> fields, Faults faults)
    {
        foreach (var field in fields)
        {
            if (fields.Take(field.Index).FirstOrDefault(earlier => earlier.Keys.Zip(field.Keys).All(keys => keys.First == keys.Second)) is { } clash)
            {
                faults.Add($"{field.Source}.name", $"This name repeats or overlaps {Wording.Quote(clash.Definition.Name!)}.");
            }

            CheckNames(field.Children, faults);
        }
    }

    /// <summary>The fields that one can name: those of its row first, then those around it.</summary>
    private static IEnumerable<FormField> InScope(FormField field, Form form) => field.Parent is { } row ? row.Children.Concat(InScope(row, form)) : form.Fields;

    private static void FindController(FormField field, Form form, Faults faults)
    {
        if (field.Definition.VisibleWhen?.Field is not { } name)
        {
            return;
        }

        field.Controller = InScope(field, form).FirstOrDefault(other => other.Type != FieldType.Repeater && (other.Definition.Name == name || other.FullName == name));
        if (field.Controller is null)
        {
            faults.Add($"{field.Source}.visibleWhen.field", $"There is no such field. {Wording.Suggest(name, InScope(field, form).Select(other => other.Definition.Name!))}");
        }
    }

    private void AddRules(FormField field, Form form, RuleCompiler rules, Faults faults)
    {
        // A rule that names no field of the form would never see a value.
        PathPattern? Find(string name) => PathPattern.Parse(name, limits.Depth) is not { } path ? null
            : InScope(field, form).FirstOrDefault(other => path.Keys.AsSpan().StartsWith(other.Keys)) is { } near
                && new PathPattern([.. near.Path.Keys, .. path.Keys[near.Keys.Length..]]) is var full
                && form.FieldAt(full.Keys) is { } target && (target.Type != FieldType.Repeater || full.Keys.Length <= target.Path.Keys.Length + 1) ? full
            : null;

        var source = $"{field.Source}.rules";
        field.Checks = rules.Parse(field.Path, field.Definition.Rules ?? [], source, Find, allowFiles: field.Type == FieldType.File);
        if (field.Checks.FirstOrDefault(check => check is { Rule.Name: "confirmed", Parameters: [] }) is { } confirmed && Find($"{field.Definition.Name}_confirmation") is null)
        {
            faults.Add(confirmed.Source, $"`confirmed` needs a field named {Wording.Quote($"{field.Definition.Name}_confirmation")}.");
        }

        var implied = rules.Parse(field.Path, new RuleList(["nullable", .. field.Kind.ImpliedRules]), source, Find, allowFiles: true);
        // Only an exclusion that is written first comes before the type's own check.
        var leading = field.Checks.TakeWhile(check => check.Rule.Role is RuleRole.Exclusion or RuleRole.Marker).ToList();
        var ofType = field.Kind.TypeCheck(source);
        rules.Add(field.Path, [.. leading, ofType, .. implied, .. field.Checks.Skip(leading.Count).Select(field.Kind.Adapt)]);
        if (field.Type == FieldType.File)
        {
            var alone = new RuleCompiler(faults);
            alone.Add(field.Path, [ofType, .. field.Checks.Where(check => check.Traits.HasFlag(FieldTraits.File) || SizeRules.Contains(check.Rule.Name))]);
            field.UploadRules = alone.Build();
        }
    }
}
