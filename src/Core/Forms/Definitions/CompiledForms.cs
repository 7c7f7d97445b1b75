using System.Text;
using FormState.Contracts.Forms;
using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Input;
using FormState.Core.Localization;

namespace FormState.Core.Forms.Definitions;

/// <summary>Compiles definitions from their JSON, with the memory that each takes, for caches to go by.</summary>
internal static class CompiledForms
{
    /// <summary>A definition that a request has sent. Its cost includes the texts that are built on first use.</summary>
    public static Measured<Result<Form>> FromRequest(FormDefinition definition, Limits limits) =>
        Work.Measure(() =>
        {
            var form = FormCompiler.CompileStrictly(definition, limits);
            if (!form.Failed)
            {
                Work.Spend(FormTexts.CostFor(form.Value));
            }

            return form;
        });

    /// <summary>A version that was published. It opens whatever it costs, so no request pays for it.</summary>
    public static (Form Form, long Bytes) FromStorage(
        string json,
        Func<FormDefinition, FormDefinition> complete,
        Limits limits
    )
    {
        var (form, cost) = Work.MeasureForFree(() =>
            FormCompiler.Compile(complete(JsonFormats.Deserialize<FormDefinition>(json)), limits)
        );
        return (form, BytesOf(form, cost, json));
    }

    /// <summary>Why a definition can't be published, if it can't.</summary>
    /// <param name="maxBytes">A larger form could not be kept compiled, and each request would compile it again.</param>
    public static Problem? WhyNotPublishable(FormDefinition definition, Limits limits, long maxBytes, Instant now)
    {
        var (compiled, cost) = FromRequest(definition, limits);
        if (compiled.Failed)
        {
            return compiled.Problem;
        }

        var form = compiled.Value;
        if (form.AllFields.FirstOrDefault(field => field.Type == FieldType.Password) is { } password)
        {
            return Problem.Invalid(
                $"{password.Source}.type",
                "A stored form keeps no secrets. Only /v1/evaluate takes a `password` field."
            );
        }

        if (BytesOf(form, cost, JsonFormats.Serialize(definition)) > maxBytes)
        {
            return Problem.Invalid(
                "",
                $"Compiled, this form needs more memory than the limit of {Wording.Bytes(maxBytes)} (CachedFormBytes)."
            );
        }

        // Anyone may ask for the view, and is never refused. So it is paid for once, here.
        JsonFormats.ToMap(FormViews.Build(form, closed: false, new RequestCulture(LocaleCatalog.Unstated, now)));
        return null;
    }

    public static long BytesOf(Form form, Cost compiling, string json) =>
        compiling.Bytes
        + JsonWeight.Estimate(Encoding.UTF8.GetBytes(json))
        + (FormTexts.CostFor(form).Bytes * form.Translations.MostKept);
}
