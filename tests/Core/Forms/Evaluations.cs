using System.Text;
using FormState.Contracts.Forms;
using FormState.Core.Forms;
using FormState.Core.Input;

namespace FormState.Core.Tests.Forms;

internal static class Evaluations
{
    /// <summary>Evaluates a form of one step, read as forgivingly as the route reads it.</summary>
    /// <param name="form">More members of the definition, each after a comma.</param>
    public static Result<Evaluation> Evaluate(
        string fields,
        string values = "{}",
        string locale = "auto",
        string form = ""
    ) => EvaluateSteps($$"""{"key":"only","fields":[{{fields}}]}""", values, locale, form);

    public static Result<Evaluation> EvaluateSteps(
        string steps,
        string values = "{}",
        string locale = "auto",
        string form = ""
    )
    {
        var json =
            $$"""{"definition":{"title":"Test","steps":[{{steps}}]{{form}}},"values":{{values}},"locale":"{{locale}}"}""";
        var request = new RequestReader<EvaluateRequest>(TestForms.Limits, new EvaluateRequestValidator()).ReadJson(
            Encoding.UTF8.GetBytes(json)
        );
        return request.Failed ? request.Problem : Engine.Evaluate(request.Value);
    }
}
