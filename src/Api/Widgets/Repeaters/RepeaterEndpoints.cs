using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Api.Http.Input;
using FormState.Api.Http.OpenApi;
using FormState.Api.Localization;
using FormState.Api.Validation;
using FormState.Contracts.Repeaters;
using FormState.Contracts.Validation;

namespace FormState.Api.Widgets.Repeaters;

internal static class RepeaterEndpoints
{
    public static void MapRepeaters(this IEndpointRouteBuilder api)
    {
        var repeaters = api.MapGroup("/repeaters").WithTags("Repeaters");
        repeaters.MapPost("/mount", Mount).Describe("mountRepeater", "Start a repeater with blank or stored rows", """
            { "template": { "name": "", "sku": "", "price": 0 }, "generators": { "sku": { "type": "random", "prefix": "SKU-" } }, "count": 2, "maxItems": 20 }
            """);
        repeaters.MapPost("/mutate", Mutate).Describe("mutateRepeater", "Add, copy, change, move or delete rows", """
            { "state": { "template": { "name": "", "price": 0 }, "items": [{ "id": "red", "values": { "name": "Red", "price": 19.90 } }] },
              "operations": [{ "op": "duplicate", "id": "red", "newId": "blue" }, { "op": "update", "id": "blue", "values": { "name": "Blue" } }] }
            """);
        repeaters.MapPost("/validate", Validate).CanFailWith(ErrorKind.ValidationFailed).Describe("validateRepeater", "Check rows, with errors under their ids", """
            { "name": "variants", "state": { "items": [{ "id": "red", "values": { "name": "Red", "price": 19.90 } }] },
              "rules": { "name": ["required", "distinct"], "price": ["required", "numeric", "min:0"] } }
            """);
    }

    private static Reply<RepeaterView> Mount(Body<MountRepeaterRequest> body, Limits limits, HttpContext http) =>
        Repeater.Mount(body.Value, body.Value.Values, limits, MemoryClaim.ForObjects(http));

    private static Reply<RepeaterView> Mutate(Body<RepeaterMutation> body, Limits limits, HttpContext http) =>
        Repeater.Mutate(body.Value.State!, body.Value.Operations ?? [], limits, MemoryClaim.ForObjects(http));

    private static Reply<ValidatedRows> Validate(Body<ValidateRepeaterRequest> body, Viewer viewer, RuleSetCache cache, Limits limits) =>
        RepeaterValidation.Validate(body.Value, viewer, cache, limits);
}
