using FormState.Contracts.Forms;
using FormState.Contracts.Validation;
using FormState.Core.Errors;
using FormState.Core.Forms.Fields;
using FormState.Core.Validation;
using FormState.Core.Validation.Paths;
using FormState.Core.Validation.Rules;

namespace FormState.Core.Forms.Definitions;

/// <summary>Makes one rule set of the rules that a form's fields have, and those that their types imply.</summary>
internal sealed class FieldRuleCompiler(Limits limits, Faults faults)
{
    private readonly RuleCompiler rules = new(faults);

    public RuleSet Build() => rules.Build();

    public void Add(FormField field, FieldScope scope)
    {
        var source = $"{field.Source}.rules";
        List<Check> Parse(RuleList texts) =>
            rules.Parse(
                field.Path,
                texts,
                source,
                name => scope.FindPath(name, limits.Depth),
                allowFiles: field.HoldsFiles,
                impliedFormat: field.Kind.DateFormat
            );

        // Only an exclusion that is written first comes before the type's own check.
        var written = Parse(field.Definition.Rules ?? []);
        var leading = written.TakeWhile(check => check.Rule.Role is RuleRole.Exclusion or RuleRole.Marker).ToList();
        var required = field.Definition.Required == true ? Parse(new RuleList(["required"])) : [];
        field.Checks = [.. leading, .. required, .. written.Skip(leading.Count)];
        CheckConfirmation(field, scope);

        var implied = Parse(new RuleList(["nullable", .. field.Kind.ImpliedRules]));
        var rest = implied.Concat(field.Checks.Skip(leading.Count)).Select(field.Kind.Adapt).ToList();
        if (field.Kind is FileKind files)
        {
            AddFileRules(field, files, rest, source);
        }

        rules.Add(field.Path, [.. leading, field.Kind.TypeCheck(source), .. rest]);
    }

    private void CheckConfirmation(FormField field, FieldScope scope)
    {
        var confirmation = $"{field.Name}_confirmation";
        var confirmed = field.Checks.FirstOrDefault(check => check is { Rule.Name: "confirmed", Parameters: [] });
        if (confirmed is not null && scope.FindPath(confirmation, limits.Depth) is null)
        {
            faults.Add(confirmed.Source, $"`confirmed` needs a field named {Wording.Quote(confirmation)}.");
        }
    }

    /// <summary>The rules on a file itself hold for an upload, and for each entry of a list of files.</summary>
    /// <param name="checks">The field's rules. For a list, those that move to its entries are taken out.</param>
    private void AddFileRules(FormField field, FileKind files, List<Check> checks, string source)
    {
        Check[] onOneFile = [files.OneFileCheck(source), .. checks.Where(FileKind.IsOnOneFile)];
        var upload = new RuleCompiler(faults);
        upload.Add(field.Path, onOneFile);
        field.UploadRules = upload.Build();
        if (field.Type == FieldType.Files)
        {
            checks.RemoveAll(FileKind.IsOnOneFile);
            var eachFile = new PathPattern([.. field.Path.Keys, PathPattern.Star]);
            rules.Add(eachFile, onOneFile.Select(check => check with { Path = eachFile }));
        }
    }
}
