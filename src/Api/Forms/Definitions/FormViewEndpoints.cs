using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Api.Http.Input;
using FormState.Api.Http.OpenApi;
using FormState.Api.Storage;
using FormState.Contracts.Forms;
using FormState.Core.Forms.Definitions;
using FormState.Core.Forms.Fields;
using FormState.Core.Input;
using Microsoft.Net.Http.Headers;

namespace FormState.Api.Forms.Definitions;

internal static class FormViewEndpoints
{
    public static void MapFormViews(this IEndpointRouteBuilder api) =>
        api.MapGet("/forms/{key}", GetAsync)
            .WithTags("Forms")
            .Describe("getForm", "Get a form's fields, with ids and widget states", """{ "key": "contact" }""")
            .Replies<FormView>()
            .Answers(200, "The form.")
            .Answers(304, "Unchanged since the ETag in If-None-Match.");

    private static async Task<IResult> GetAsync(
        string key,
        Query<FormQuery> query,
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
        var tag = ETagFor(form, closed, caller.Culture.Now);
        http.Response.Headers.ETag = tag.ToString();
        http.Response.Headers.CacheControl = "no-cache";
        if (Revisions.Names(http.Request.Headers.IfNoneMatch, tag.ToString()))
        {
            return Results.StatusCode(StatusCodes.Status304NotModified);
        }

        return new Reply<FormView>(FormViews.Build(form, closed, caller.Culture.Now));
    }

    // Calendars move with the day. The tag is weak, since repeaters get new row ids each time.
    private static EntityTagHeaderValue ETagFor(Form form, bool closed, Instant now)
    {
        var days = form
            .AllFields.Select(field => field.Kind)
            .OfType<CalendarKind>()
            .Select(calendar => IsoDate.Format(calendar.Today(now)));
        var hash = Secrets.Hash($"{form.Version} {form.Definition.PublishedAt} {closed} {string.Concat(days)}");
        return new EntityTagHeaderValue($"\"{hash[..16]}\"", isWeak: true);
    }
}
