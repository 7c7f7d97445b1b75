using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Api.Http.Input;
using FormState.Api.Http.OpenApi;
using FormState.Api.Storage;
using FormState.Contracts.Forms;
using FormState.Core.Forms.Definitions;
using FormState.Core.Forms.Fields;
using FormState.Core.Input;
using FormState.Core.Localization;
using Microsoft.Net.Http.Headers;

namespace FormState.Api.Forms.Definitions;

internal static class FormViewEndpoints
{
    public static void MapFormViews(this IEndpointRouteBuilder api)
    {
        api.MapGet("/forms/{key}", GetAsync)
            .WithTags("Forms")
            .Describe("getForm", "Get a form's fields, with ids and widget states", """{ "key": "contact" }""")
            .Replies<FormView>()
            .Answers(200, "The form.")
            .Answers(304, "Unchanged since the ETag in If-None-Match.");
        api.MapGet("/forms/{key}/definition", GetDefinitionAsync)
            .WithTags("Forms")
            .Describe(
                "getPublishedDefinition",
                "Get a form's definition, to evaluate it without the server",
                """{ "key": "contact" }"""
            );
        api.MapPost("/forms/{key}/evaluate", EvaluateAsync)
            .WithTags("Forms")
            .WithMetadata(new StoresNothing())
            .CanFailWith(ProblemKind.ValidationFailed)
            .Describe(
                "evaluateForm",
                "Give a published form's visible fields, calculated values and violations",
                """{ "key": "contact", "values": { "name": "Ada Lovelace" } }"""
            );
    }

    private static async Task<Reply<FormDefinition>> GetDefinitionAsync(
        string key,
        Query<FormQuery> query,
        FormCatalog catalog,
        CancellationToken cancel
    )
    {
        var found = await catalog.FindAsync(key, query.Value.Version, cancel);
        return found.Failed ? found.Problem : found.Value.Form.Definition;
    }

    private static async Task<Reply<Evaluation>> EvaluateAsync(
        string key,
        Body<EvaluateFormRequest> body,
        Caller caller,
        FormCatalog catalog,
        Operations operations,
        HttpContext http
    )
    {
        var found = await catalog.FindAsync(key, body.Value.Version, http.RequestAborted);
        return found.Failed ? found.Problem : operations.Forms.Evaluate(found.Value.Form, body.Value, caller.Culture);
    }

    private static async Task<IResult> GetAsync(
        string key,
        Query<FormViewQuery> query,
        Caller caller,
        FormCatalog catalog,
        HttpContext http
    )
    {
        var found = await catalog.FindAsync(key, query.Value.Version, http.RequestAborted);
        if (found.Failed)
        {
            return new ProblemReply(found.Problem);
        }

        var (form, closed) = found.Value;
        var culture = caller.Culture.WithLocale(query.Value.Locale);
        var tag = ETagFor(form, closed, culture);
        http.Response.Headers.ETag = tag.ToString();
        http.Response.Headers.CacheControl = "no-cache";
        if (Revisions.Names(http.Request.Headers.IfNoneMatch, tag.ToString()))
        {
            return Results.StatusCode(StatusCodes.Status304NotModified);
        }

        return new Reply<FormView>(FormViews.Build(form, closed, culture));
    }

    // Calendars move with the day. The tag is weak, since repeaters get new row ids each time.
    private static EntityTagHeaderValue ETagFor(Form form, bool closed, RequestCulture culture)
    {
        var days = form
            .AllFields.Select(field => field.Kind)
            .OfType<CalendarKind>()
            .Select(calendar => IsoDate.Format(calendar.Today(culture.Now)));
        var locale = form.CultureFor(culture).Locale.Tag;
        var hash = Secrets.Hash(
            $"{form.Version} {form.Definition.PublishedAt} {closed} {locale} {string.Concat(days)}"
        );
        return new EntityTagHeaderValue($"\"{hash[..16]}\"", isWeak: true);
    }
}

internal sealed class FormViewQueryValidator : RequestValidator<FormViewQuery>
{
    public FormViewQueryValidator() => RuleFor(query => query.Locale).KnownLocale();
}
