using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Api.Http.Input;
using FormState.Api.Http.OpenApi;
using FormState.Contracts.KeyValues;

namespace FormState.Api.Widgets.KeyValues;

internal static class KeyValueEndpoints
{
    public static void MapKeyValues(this IEndpointRouteBuilder api) =>
        api.MapPost("/key-values/normalize", Normalize).WithTags("Key-value rows").CanFailWith(ErrorKind.ValidationFailed)
            .Describe("normalizeKeyValues", "Turn rows into an object, or an object into rows", """
                { "rows": [{ "key": "Accept", "value": "text/html" }, { "key": "", "value": "" }], "minRows": 3 }
                """);

    private static Reply<KeyValueView> Normalize(Body<KeyValueRequest> body, Limits limits) =>
        KeyValueRows.Normalize(body.Value.Rows ?? KeyValueRows.Of(body.Value.Entries ?? JsonMap.Empty), body.Value, limits);
}
