using FormState.Api.Http.OpenApi;

namespace FormState.Api.Stateless;

internal static class KeyValueEndpoints
{
    public static void MapKeyValues(this StatelessApi api)
    {
        api.Map(
                "normalizeKeyValues",
                "Turn rows into an object, or an object into rows",
                """
                { "rows": [{ "key": "Accept", "value": "text/html" }, { "key": "", "value": "" }], "minRows": 3 }
                """
            )
            .WithTags("Key-value rows")
            .CanFailWith(ProblemKind.ValidationFailed);
    }
}
