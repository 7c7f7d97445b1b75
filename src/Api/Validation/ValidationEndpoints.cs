using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Api.Http.Input;
using FormState.Api.Http.OpenApi;
using FormState.Api.Localization;
using FormState.Api.Validation.Paths;
using FormState.Api.Validation.Values;
using FormState.Contracts.Validation;

namespace FormState.Api.Validation;

internal static class ValidationEndpoints
{
    public static void MapValidation(this IEndpointRouteBuilder api) =>
        api.MapPost("/validate", Validate).WithTags("Validation").CanFailWith(ErrorKind.ValidationFailed).Describe("validate", "Check data against Laravel's rules", """
            { "data": { "email": "ada@example.com", "variants": [{ "sku": "A-1", "price": 19.90 }] },
              "rules": { "email": ["required", "email"], "variants.*.sku": ["required", "distinct"], "variants.*.price": ["required", "numeric", "min:0"] } }
            """);

    /// <param name="row">For a repeater, the path of its rows. The request's paths are then also looked up inside a row.</param>
    public static RunOptions OptionsOf(RuleOptions request, Viewer viewer, string? row = null)
    {
        var only = Index(request.Only?.Select(path => KeyValuePair.Create(path, path)));
        return new RunOptions(request.Now ?? viewer.Now, Zones.OrUtc(request.TimeZone), viewer.LocaleFor(request.Locale))
        {
            Labels = Index(request.Attributes),
            Messages = Index(request.Messages),
            Selects = only is null ? null : path => only.Find(path) is not null,
        };

        PathIndex<string>? Index(IEnumerable<KeyValuePair<string, string>>? entries) =>
            PathIndex<string>.Of(row is null ? entries : entries?.Concat(entries.Select(entry => KeyValuePair.Create($"{row}.{entry.Key}", entry.Value))));
    }

    private static Reply<ValidatedData> Validate(Body<ValidateRequest> body, Viewer viewer, RuleSetCache cache, Limits limits)
    {
        var request = body.Value;
        var data = request.Trim == true ? (JsonMap)request.Data!.Trimmed() : request.Data!;
        return cache.Get(request.Rules!)
            .Then(rules => rules.Validate(data, OptionsOf(request, viewer), limits))
            .Select(validated => new ValidatedData { Validated = validated });
    }
}
