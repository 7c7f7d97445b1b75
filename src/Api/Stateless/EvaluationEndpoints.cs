using FormState.Api.Http.OpenApi;

namespace FormState.Api.Stateless;

internal static class EvaluationEndpoints
{
    public static void MapEvaluation(this StatelessApi api)
    {
        api.Map(
                "evaluate",
                "Give a form's visible fields, calculated values and violations",
                """
{ "definition": { "title": "Order", "steps": [{ "key": "order", "fields": [
    { "name": "quantity", "type": "number", "required": true },
    { "name": "total", "type": "number", "calculate": { "*": [{ "var": "quantity" }, 19.90] } }] }] },
  "values": { "quantity": 3 } }
"""
            )
            .WithTags("Forms")
            .CanFailWith(ProblemKind.ValidationFailed);
        api.Map("getTexts", "Get the words of a form's buttons, widgets and notices", """{ "locale": "de" }""")
            .WithTags("Forms");
    }
}
