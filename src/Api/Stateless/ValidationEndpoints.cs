using FormState.Api.Http.OpenApi;

namespace FormState.Api.Stateless;

internal static class ValidationEndpoints
{
    public static void MapValidation(this StatelessApi api)
    {
        api.Map(
                "validate",
                "Check data against Laravel's rules",
                """
                { "data": { "email": "ada@example.com", "variants": [{ "sku": "A-1", "price": 19.90 }] },
                  "rules": { "email": ["required", "email"], "variants.*.sku": ["required", "distinct"],
                    "variants.*.price": ["required", "numeric", "min:0"] } }
                """
            )
            .WithTags("Validation")
            .CanFailWith(ProblemKind.ValidationFailed);
    }
}
