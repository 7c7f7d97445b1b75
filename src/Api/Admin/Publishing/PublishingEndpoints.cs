using FormState.Api.Admin.Audit;
using FormState.Api.Admin.Keys;
using FormState.Api.Admin.Listing;
using FormState.Api.Forms.Definitions;
using FormState.Api.Forms.Values;
using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Api.Http.Input;
using FormState.Api.Http.OpenApi;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using FormState.Contracts.Admin;
using FormState.Contracts.Forms;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Admin.Publishing;

internal static class PublishingEndpoints
{
    public static void MapPublishing(this IEndpointRouteBuilder admin)
    {
        var forms = admin.MapGroup("/forms").WithTags("Admin: forms");
        forms.MapGet("", ListAsync).OpenTo(Role.Support).Describe("listForms", "List the forms");
        forms.MapGet("/{key}", GetAsync).OpenTo(Role.Support).Describe("getFormDefinition", "Get a form's definition", """{ "key": "contact" }""");
        forms.MapPut("/{key}", PublishAsync).Answers(200, "A new version, or the same one if nothing changed.").Answers(201, "A new form.")
            .Describe("publishForm", "Publish a form", """
                { "key": "contact", "title": "Contact us", "steps": [{ "key": "message", "title": "Your message", "fields": [
                  { "name": "name", "type": "text", "label": "Name", "rules": ["required", "max:50"] },
                  { "name": "email", "type": "email", "label": "Email", "rules": ["required"] },
                  { "name": "message", "type": "textarea", "label": "Message" },
                  { "name": "attachment", "type": "file", "label": "Attachment", "rules": ["max:2048"] }] }] }
                """);
    }

    private static Task<PageReply<FormRow>> ListAsync(Query<PageQuery> query, HttpRequest request, Database database) => database.ReadAsync(db => new Pager(request, query.Value, "form").ReadAsync(
        db.Forms.Join(db.FormVersions, form => new { FormKey = form.Key, form.Version }, version => new { version.FormKey, version.Version }, (form, current) => new { form.Number, current }),
        form => form.Number,
        form => new Keyed<FormVersionEntity>(form.Number, form.current),
        RowOf));

    private static FormRow RowOf(FormVersionEntity current)
    {
        var definition = JsonFormats.Deserialize<FormDefinition>(current.Definition);
        return new FormRow { Key = current.FormKey, Title = definition.Title!, Version = current.Version, Closed = definition.Closed == true, PublishedAt = current.PublishedAt };
    }

    private static async Task<Reply<FormDefinition>> GetAsync(string key, Query<FormQuery> query, FormCatalog catalog) =>
        (await catalog.FindAsync(key, query.Value.Version)).Select(found => found.Form.Definition);

    private static async Task<Reply<FormDefinition>> PublishAsync(string key, Body<FormDefinition> body, Actor actor, FormCompiler compiler, Database database, HttpResponse response)
    {
        var definition = body.Value with { Key = null, Version = null, PublishedAt = null };
        var problem = FormDefinitionValidator.IsKey(key) ? compiler.Refuse(definition) : Problem.Invalid("key", "A form's key has 1 to 64 of A-Z, a-z, 0-9, _ and -.");
        if (problem is not null)
        {
            return problem;
        }

        var created = false;
        var published = await database.WriteAsync<FormVersionEntity>(async db =>
        {
            await db.LockFormAsync(key);
            var form = await db.Forms.FirstOrDefaultAsync(row => row.Key == key) ?? db.Forms.Add(new FormEntity { Key = key }).Entity;
            var (current, json) = (await db.FormVersions.FindAsync(key, form.Version), JsonFormats.Serialize(definition));
            if (current is not null && Comparable(current.Definition) == Comparable(json))
            {
                return current;
            }

            (created, form.Version, form.Closed) = (current is null, form.Version + 1, definition.Closed == true);
            await actor.RecordAsync(db, "form.published", "form", key, current is null ? null : VersionOf(current.Version), VersionOf(form.Version));
            return db.FormVersions.Add(new FormVersionEntity { FormKey = key, Version = form.Version, PublishedAt = actor.Now, Definition = json }).Entity;
        });
        response.Headers.Location = created ? $"/v1/admin/forms/{key}" : null;
        return new Reply<FormDefinition>(
            published.Select(version => definition with { Key = key, Version = version.Version, PublishedAt = version.PublishedAt }),
            created ? StatusCodes.Status201Created : StatusCodes.Status200OK);
    }

    private static JsonMap VersionOf(int version) => JsonMap.Of(("version", JsonData.Of(version)));

    // Tools reorder keys as they please. Only the order of a calendar's tooltips means something.
    private static string Comparable(string json) => JsonMerge.Sorted(WithOrderedTooltips(JsonData.Parse(json))).ToString();

    private static JsonData WithOrderedTooltips(JsonData data) => data switch
    {
        JsonMap calendar when calendar.Find("specialTooltips") is JsonMap tooltips => calendar.With("specialTooltips", JsonData.Of(tooltips.ToString())),
        JsonContainer container => container.Map(WithOrderedTooltips),
        _ => data,
    };
}
