using FormState.Api.Http;
using FormState.Api.Http.Input;
using FormState.Api.Http.OpenApi;
using FormState.Contracts.Forms;

namespace FormState.Api.Stateless;

internal static class EvaluationEndpoints
{
    public static void MapEvaluation(this IEndpointRouteBuilder api)
    {
        api.MapPost("/evaluate", Evaluate)
            .WithTags("Forms")
            .CanFailWith(ProblemKind.ValidationFailed)
            .Describe(
                "evaluate",
                "Give a form's visible fields, calculated values and violations",
                """
{ "definition": { "title": "Order", "steps": [{ "key": "order", "fields": [
    { "name": "quantity", "type": "number", "required": true },
    { "name": "total", "type": "number", "calculate": { "*": [{ "var": "quantity" }, 19.90] } }] }] },
  "values": { "quantity": 3 } }
"""
            );
        api.MapGet("/texts", GetTexts)
            .WithTags("Forms")
            .Describe("getTexts", "Get the words of a form's buttons, widgets and notices", """{ "locale": "de" }""");
    }

    private static Reply<Evaluation> Evaluate(
        Body<EvaluateRequest> body,
        Caller caller,
        Operations operations,
        HttpContext http
    ) => operations.Forms.Evaluate(body.Value, caller.Culture, MemoryClaim.ForObjects(http).Reserve);

    private static Reply<PageTexts> GetTexts(Query<LocaleQuery> query, Caller caller) =>
        Operations.GetTexts(query.Value, caller.Culture);
}
