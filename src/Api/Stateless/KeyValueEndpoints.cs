using FormState.Api.Http;
using FormState.Api.Http.Input;
using FormState.Api.Http.OpenApi;
using FormState.Contracts.KeyValues;

namespace FormState.Api.Stateless;

internal static class KeyValueEndpoints
{
    public static void MapKeyValues(this IEndpointRouteBuilder api) =>
        api.MapPost("/key-values/normalize", Normalize)
            .WithTags("Key-value rows")
            .CanFailWith(ProblemKind.ValidationFailed)
            .Describe(
                "normalizeKeyValues",
                "Turn rows into an object, or an object into rows",
                """
                { "rows": [{ "key": "Accept", "value": "text/html" }, { "key": "", "value": "" }], "minRows": 3 }
                """
            );

    private static Reply<KeyValueView> Normalize(Body<KeyValueRequest> body, Caller caller, Operations operations) =>
        operations.NormalizeKeyValues(body.Value, caller.Culture);
}
