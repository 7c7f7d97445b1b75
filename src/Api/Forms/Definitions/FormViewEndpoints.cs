using FormState.Api.Http;
using FormState.Api.Http.Converters;
using FormState.Api.Http.Errors;
using FormState.Api.Http.Input;
using FormState.Api.Http.OpenApi;
using FormState.Api.Localization;
using FormState.Api.Storage;
using FormState.Contracts.Forms;
using Microsoft.Net.Http.Headers;

namespace FormState.Api.Forms.Definitions;

internal static class FormViewEndpoints
{
    public static void MapFormViews(this IEndpointRouteBuilder api) =>
        api.MapGet("/forms/{key}", GetAsync).WithTags("Forms").Describe("getForm", "Get a form's fields, with ids and widget states", """{ "key": "contact" }""")
            .Replies<FormView>().Answers(200, "The form.").Answers(304, "Unchanged since the ETag in If-None-Match.");

    private static async Task<IResult> GetAsync(string key, Query<FormQuery> query, Viewer viewer, FormCatalog catalog, HttpContext http)
    {
        var found = await catalog.FindAsync(key, query.Value.Version);
        if (found.Failed)
        {
            return new ProblemReply(found.Problem);
        }

        // Calendars move with the day. The tag is weak, since repeaters get new row ids each time.
        var (form, closed) = found.Value;
        var days = form.AllFields.Select(field => field.Kind).OfType<Fields.CalendarKind>().Select(calendar => IsoDate.Format(calendar.Today(viewer.Now)));
        var tag = new EntityTagHeaderValue($"\"{Secrets.Hash($"{form.Version} {form.Definition.PublishedAt} {closed} {string.Concat(days)}")[..16]}\"", isWeak: true);
        http.Response.Headers.ETag = tag.ToString();
        http.Response.Headers.CacheControl = "no-cache";
        return http.Request.GetTypedHeaders().IfNoneMatch.Any(given => given.Compare(tag, useStrongComparison: false) || given.Equals(EntityTagHeaderValue.Any))
            ? Results.StatusCode(StatusCodes.Status304NotModified)
            : new Reply<FormView>(FormViews.Of(form, closed, viewer.Now));
    }
}
