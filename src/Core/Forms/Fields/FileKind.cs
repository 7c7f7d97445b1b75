using FormState.Contracts.Forms;
using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Forms.Definitions;
using FormState.Core.Input;
using FormState.Core.Validation;
using FormState.Core.Validation.Paths;
using FormState.Core.Validation.Rules;
using FormState.Core.Validation.Values;

namespace FormState.Core.Forms.Fields;

/// <summary>file and files. A file is the id of an upload that this form and field may still use.</summary>
internal sealed class FileKind(FormField owner) : FieldKind(owner)
{
    /// <summary>The size of any upload, whatever its field's rules allow.</summary>
    public const int MaxBytes = 25 << 20;

    private const decimal Kilobyte = 1024;

    private const int DefaultMaxFiles = 10;

    private static readonly string[] SizeRules = ["size", "min", "max", "between"];

    public override JsonData Empty => IsList ? JsonList.Empty : JsonData.Null;

    protected override string RuleName => IsList ? "files" : "file";

    protected override FieldTraits Traits => IsList ? FieldTraits.Array : FieldTraits.File;

    protected override bool IsList => Owner.Type == FieldType.Files;

    private int MaxFiles => Definition.MaxFiles ?? DefaultMaxFiles;

    /// <summary>Whether a rule is on a file itself, and not on its being there.</summary>
    public static bool IsOnOneFile(Check check) =>
        check.Traits.HasFlag(FieldTraits.File) || SizeRules.Contains(check.Rule.Name);

    public Check OneFileCheck(string source) =>
        new(new Rule("file", AcceptsOne) { Role = RuleRole.Implicit }, "file", [], AcceptsOne, Owner.Path, source)
        {
            Traits = FieldTraits.File,
        };

    public override Check Adapt(Check check) =>
        IsOnOneFile(check)
            ? check with
            {
                Test = field => field.Run.Options.Files is null || check.Test(field),
            }
            : WithRequiredHint(check, "required.file");

    public override void CheckSettings(Faults faults)
    {
        if (Owner.Default is not null)
        {
            faults.Add($"{Owner.Source}.default", "A file field can't have a default.");
        }

        if (Owner.Checks.FirstOrDefault(check => check.Rule.Name == "encoding") is { } encoding)
        {
            faults.Add(encoding.Source, "`encoding` checks text, and can't check a file's content.");
        }

        // Not in the rule itself, which would then be dropped from a version that was published with such a type.
        foreach (var check in Owner.Checks.Where(check => check.Rule.Name == "mimetypes"))
        {
            if (check.Parameters.FirstOrDefault(type => !MediaTypes.AcceptedBy(type).Any()) is { } unknown)
            {
                var message = $"{Wording.Quote(unknown)} can't be told from a file's content. Use `extensions` for it.";
                faults.Add(check.Source, Suggestions.AddTo(message, unknown.Trim(), MediaTypes.Names));
            }
        }
    }

    public override string Display(JsonData value, DisplayContext context) =>
        context.FileNames.GetValueOrDefault(value.AsString ?? "") ?? base.Display(value, context);

    public override FieldView Describe(FieldView view, ViewContext context) =>
        view with
        {
            MaxFiles = IsList ? MaxFiles : null,
            Accept = AcceptedTypes(),
            MaxBytes = MaxBytesByRules(),
        };

    protected override JsonData Read(JsonData sent)
    {
        if (!IsList)
        {
            return ReadOne(sent);
        }

        return SentLists.ListOrNull((sent is JsonContainer ? SentLists.Entries(sent) : [sent]).Select(ReadOne));
    }

    protected override bool Accepts(Field field) =>
        IsList
            ? (field.Value as JsonList)?.Count <= MaxFiles || field.Fail("files.max", ("max", Wording.Number(MaxFiles)))
            : AcceptsOne(field);

    private static JsonData ReadOne(JsonData sent)
    {
        Work.Spend(3);
        return Guid.TryParse(sent.AsString, out var id) ? JsonData.Of(id.ToString()) : sent;
    }

    private static bool AcceptsOne(Field field) =>
        field.FindFile(field.Value) switch
        {
            _ when field.Run.Options.Files is null => true,
            null => field.Fail("file.unknown"),
            { Size: 0 } => field.Fail("file.empty"),
            _ => true,
        };

    private static string[]? TypesAcceptedBy(Check check) =>
        check.Rule.Name switch
        {
            "mimetypes" => [.. check.Parameters.Select(type => type.Trim())],
            "mimes" or "extensions" => [.. check.Parameters.Select(extension => $".{extension.Trim()}")],
            "image" when check.Parameters.Length > 0 => [.. MediaTypes.RasterImages, MediaTypes.Svg],
            "image" => [.. MediaTypes.RasterImages],
            _ => null,
        };

    // A rule that lists types says more than `image` does, so `image` comes last.
    private string[]? AcceptedTypes() =>
        Owner
            .Checks.OrderBy(check => check.Rule.Name == "image")
            .Select(TypesAcceptedBy)
            .FirstOrDefault(types => types is not null);

    private long MaxBytesByRules()
    {
        var kilobytes = Owner
            .Checks.Where(check => check.Rule.Name is "max" or "between" or "size")
            .Select(check => Decimals.Parse(check.Parameters[^1]))
            .OfType<decimal>()
            .Append(MaxBytes / Kilobyte)
            .Min();
        return (long)(Math.Max(kilobytes, 0) * Kilobyte);
    }
}
