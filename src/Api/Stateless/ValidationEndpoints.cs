using FormState.Api.Http;
using FormState.Api.Http.Input;
using FormState.Api.Http.OpenApi;
using FormState.Contracts.Validation;

namespace FormState.Api.Stateless;

internal static class ValidationEndpoints
{
    public static void MapValidation(this IEndpointRouteBuilder api) =>
        api.MapPost("/validate", Validate)
            .WithTags("Validation")
            .CanFailWith(ProblemKind.ValidationFailed)
            .Describe(
                "validate",
                "Check data against Laravel's rules",
                """
                { "data": { "email": "ada@example.com", "variants": [{ "sku": "A-1", "price": 19.90 }] },
                  "rules": { "email": ["required", "email"], "variants.*.sku": ["required", "distinct"],
                    "variants.*.price": ["required", "numeric", "min:0"] } }
                """
            );

    private static Reply<ValidatedData> Validate(Body<ValidateRequest> body, Caller caller, Operations operations) =>
        operations.Validate(body.Value, caller.Culture);
}
