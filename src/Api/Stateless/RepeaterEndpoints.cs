using FormState.Api.Http;
using FormState.Api.Http.Input;
using FormState.Api.Http.OpenApi;
using FormState.Contracts.Repeaters;
using FormState.Contracts.Validation;

namespace FormState.Api.Stateless;

internal static class RepeaterEndpoints
{
    public static void MapRepeaters(this IEndpointRouteBuilder api)
    {
        var repeaters = api.MapGroup("/repeaters").WithTags("Repeaters");
        repeaters
            .MapPost("/mount", Mount)
            .Describe(
                "mountRepeater",
                "Start a repeater with blank or stored rows",
                """
                { "template": { "name": "", "sku": "", "price": 0 }, "generators": { "sku": { "type": "random",
                  "prefix": "SKU-" } }, "count": 2, "maxItems": 20 }
                """
            );
        repeaters
            .MapPost("/mutate", Mutate)
            .Describe(
                "mutateRepeater",
                "Add, copy, change, move or delete rows",
                """
                { "state": { "template": { "name": "", "price": 0 }, "items": [{ "id": "red",
                  "values": { "name": "Red", "price": 19.90 } }] },
                  "operations": [{ "op": "duplicate", "id": "red", "newId": "blue" }, { "op": "update", "id": "blue",
                    "values": { "name": "Blue" } }] }
                """
            );
        repeaters
            .MapPost("/validate", Validate)
            .CanFailWith(ProblemKind.ValidationFailed)
            .Describe(
                "validateRepeater",
                "Check rows, with errors under their ids",
                """
                { "name": "variants", "state": { "items": [{ "id": "red", "values": { "name": "Red",
                  "price": 19.90 } }] },
                  "rules": { "name": ["required", "distinct"], "price": ["required", "numeric", "min:0"] } }
                """
            );
    }

    private static Reply<RepeaterView> Mount(
        Body<MountRepeaterRequest> body,
        Operations operations,
        HttpContext http
    ) => operations.MountRepeater(body.Value, MemoryClaim.ForObjects(http).Reserve);

    private static Reply<RepeaterView> Mutate(Body<RepeaterMutation> body, Operations operations, HttpContext http) =>
        operations.MutateRepeater(body.Value, MemoryClaim.ForObjects(http).Reserve);

    private static Reply<ValidatedRows> Validate(
        Body<ValidateRepeaterRequest> body,
        Caller caller,
        Operations operations
    ) => operations.ValidateRepeater(body.Value, caller.Culture);
}
