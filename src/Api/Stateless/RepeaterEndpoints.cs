using FormState.Api.Http.OpenApi;

namespace FormState.Api.Stateless;

internal static class RepeaterEndpoints
{
    public static void MapRepeaters(this StatelessApi api)
    {
        api.Map(
                "mountRepeater",
                "Start a repeater with blank or stored rows",
                """
                { "template": { "name": "", "sku": "", "price": 0 }, "generators": { "sku": { "type": "random",
                  "prefix": "SKU-" } }, "count": 2, "maxItems": 20 }
                """
            )
            .WithTags("Repeaters");
        api.Map(
                "mutateRepeater",
                "Add, copy, change, move or delete rows",
                """
                { "state": { "template": { "name": "", "price": 0 }, "items": [{ "id": "red",
                  "values": { "name": "Red", "price": 19.90 } }] },
                  "operations": [{ "op": "duplicate", "id": "red", "newId": "blue" }, { "op": "update", "id": "blue",
                    "values": { "name": "Blue" } }] }
                """
            )
            .WithTags("Repeaters");
        api.Map(
                "validateRepeater",
                "Check rows, with errors under their ids",
                """
                { "name": "variants", "state": { "items": [{ "id": "red", "values": { "name": "Red",
                  "price": 19.90 } }] },
                  "rules": { "name": ["required", "distinct"], "price": ["required", "numeric", "min:0"] } }
                """
            )
            .WithTags("Repeaters")
            .CanFailWith(ProblemKind.ValidationFailed);
    }
}
