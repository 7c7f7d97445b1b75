using System.Text;
using FormState.Contracts.Forms;
using FormState.Contracts.Json;
using FormState.Core.Errors;
using FormState.Core.Forms.Definitions;
using FormState.Core.Forms.Values;
using FormState.Core.Input;
using FormState.Core.Localization;
using FormState.Core.Validation.Values;

namespace FormState.Core.Tests.Forms;

internal static class TestForms
{
    public static readonly Limits Limits = new();
    public static readonly RequestCulture Culture = new(LocaleCatalog.Find("en-US"), Now);

    /// <summary>A form of one step, which must be fit to publish.</summary>
    public static Form With(string fields)
    {
        var definition = Define(fields).Ok();
        return FormCompiler.Compile(definition, Limits);
    }

    /// <summary>The definition of a form of one step, checked as publishing checks it.</summary>
    public static Result<FormDefinition> Define(string fields)
    {
        var json = $$"""{"title":"Test","steps":[{"key":"only","fields":[{{fields}}]}]}""";
        var definition = new RequestReader<FormDefinition>(Limits, new FormDefinitionValidator(Limits)).ReadJson(
            Encoding.UTF8.GetBytes(json)
        );
        return definition.Failed
            ? definition
            : CompiledForms.WhyNotPublishable(definition.Value, Limits, long.MaxValue, Now) ?? definition;
    }

    public static Result<CheckedValues> Check(Form form, string sent, Dictionary<string, FileFacts> files = null) =>
        Check(form, JsonMap.Parse(sent), NumberReader.Invariant, files);

    public static Result<CheckedValues> Check(
        Form form,
        JsonMap sent,
        NumberReader numbers,
        Dictionary<string, FileFacts> files = null
    )
    {
        var bound = FieldBinder.Bind(form, sent, Limits);
        return bound.Failed ? bound.Problem : CheckBound(form, bound.Value, numbers, files);
    }

    /// <summary>The stored values of a URL-encoded post, or else its violations.</summary>
    public static string Post(Form form, string body)
    {
        var faults = new Faults(100);
        var sent = new SentFields(Limits, faults);
        UrlEncoded.AddTo(sent, Encoding.UTF8.GetBytes(body), BodyEncoding.StrictUtf8);
        var bound = new FieldBinder(Limits, faults).Bind(form, sent.All);
        return Outcome(
            faults.Any ? faults.AsValidationFailure() : CheckBound(form, bound, NumberReader.Invariant, null)
        );
    }

    public static string Outcome(Result<CheckedValues> result) =>
        result.Failed ? result.Violations() : result.Value.Values.ToString();

    private static Result<CheckedValues> CheckBound(
        Form form,
        JsonMap values,
        NumberReader numbers,
        Dictionary<string, FileFacts> files
    ) =>
        FormReading
            .Read(form, values, Limits, new ReadOptions(numbers, Now) { UsesDefaults = true })
            .Ok()
            .Check(Culture, files ?? [], Limits);
}
