using FormState.Api.Forms.Definitions;
using FormState.Api.Forms.Files;
using FormState.Api.Http.Converters;
using FormState.Api.Http.Errors;
using FormState.Api.Validation;
using FormState.Api.Validation.Paths;
using FormState.Api.Validation.Values;
using FormState.Contracts.Forms;

namespace FormState.Api.Forms.Fields;

/// <summary>The value is the id of an upload that this form and field may still use.</summary>
internal sealed class FileKind(FormField owner) : FieldKind(owner)
{
    protected override string RuleName => "file";

    protected override FieldTraits Traits => FieldTraits.File;

    public override void CheckSettings(Faults faults) =>
        _ = Owner.Default is null ? faults : faults.Add($"{Owner.Source}.default", "A file field can't have a default.");

    public override string Display(JsonData value, DisplayContext context) => context.FileNames.GetValueOrDefault(value.AsString ?? "") ?? base.Display(value, context);

    public override FieldView Describe(FieldView view, Instant now)
    {
        var accept = Owner.Checks.OrderBy(check => check.Rule.Name == "image").Select(check => check.Rule.Name switch
        {
            "mimetypes" => [.. check.Parameters.Select(type => type.Trim())],
            "mimes" or "extensions" => [.. check.Parameters.Select(extension => $".{extension.Trim()}")],
            "image" => [.. MediaTypes.RasterImages, .. check.Parameters.Select(_ => MediaTypes.Svg)],
            _ => (string[]?)null,
        }).FirstOrDefault(types => types is not null);
        var kilobytes = Owner.Checks.Where(check => check.Rule.Name is "max" or "between" or "size").Select(check => DecimalConverter.Parse(check.Parameters[^1]));
        return view with { Accept = accept, MaxBytes = (long)(Math.Max(kilobytes.Append(Upload.MostBytes / 1024).Min() ?? 0, 0) * 1024) };
    }

    protected override JsonData Read(JsonData sent) => Guid.TryParse(sent.AsString, out var id) ? JsonData.Of(id.ToString()) : sent;

    protected override bool Accepts(Field field) => field.FileOf(field.Value) is { } file ? file.Size > 0 || field.Fail("file.empty") : field.Fail("file.unknown");
}
