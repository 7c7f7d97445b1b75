using System.Text;
using FormState.Contracts.Forms;
using FormState.Contracts.Json;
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
        return definition.Failed ? definition : FormCompiler.Validate(definition.Value, Limits) ?? definition;
    }

    public static Result<CheckedValues> Check(Form form, string sent, Dictionary<string, FileFacts> files = null) =>
        FormReading.Read(form, JsonMap.Parse(sent), Limits, useDefaults: true).Ok().Check(Culture, files ?? [], Limits);
}
