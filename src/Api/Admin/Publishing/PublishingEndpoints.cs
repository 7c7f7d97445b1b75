using FormState.Api.Admin.Audit;
using FormState.Api.Admin.Keys;
using FormState.Api.Admin.Listing;
using FormState.Api.Forms.Definitions;
using FormState.Api.Http;
using FormState.Api.Http.Input;
using FormState.Api.Http.OpenApi;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using FormState.Contracts.Admin;
using FormState.Contracts.Forms;
using FormState.Core.Errors;
using FormState.Core.Forms.Definitions;
using FormState.Core.Input;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Admin.Publishing;

internal static class PublishingEndpoints
{
    public static void MapPublishing(this IEndpointRouteBuilder admin)
    {
        var forms = admin.MapGroup("/forms").WithTags("Admin: forms");
        forms.MapGet("", ListAsync).OpenTo(Role.Support).Describe("listForms", "List the forms");
        forms
            .MapGet("/{key}", GetAsync)
            .OpenTo(Role.Support)
            .Describe("getFormDefinition", "Get a form's definition", """{ "key": "contact" }""");
        forms
            .MapPut("/{key}", PublishAsync)
            .TakesHeader(Revisions.Header, Revisions.HeaderDescription)
            .TakesHeader("If-None-Match", "With *, only a new form is made, and none is replaced.")
            .CanFailWith(ProblemKind.PreconditionFailed)
            .Answers(200, "A new version, or the same one if nothing changed.")
            .Answers(201, "A new form.")
            .Describe(
                "publishForm",
                "Publish a form",
                """
                { "key": "contact", "title": "Contact us", "steps": [{ "key": "message", "title": "Your message", "fields": [
                  { "name": "name", "type": "text", "label": "Name", "rules": ["required", "max:50"] },
                  { "name": "email", "type": "email", "label": "Email", "rules": ["required"] },
                  { "name": "message", "type": "textarea", "label": "Message" },
                  { "name": "attachment", "type": "file", "label": "Attachment", "rules": ["max:2048"] }] }] }
                """
            );
    }

    private static async Task<PageReply<FormRow>> ListAsync(
        Query<PageQuery> query,
        HttpRequest request,
        Database database,
        CancellationToken cancel
    )
    {
        var pager = new Pager(request, query.Value, "form");
        var page = await database.ReadAsync(
            db =>
            {
                var forms =
                    from form in db.Forms
                    join version in db.FormVersions
                        on new { FormKey = form.Key, form.Version } equals new { version.FormKey, version.Version }
                    select new
                    {
                        form.Number,
                        Current = version,
                        Size = FormsContext.SizeOf(version.Definition),
                    };
                return pager.ReadAsync(
                    forms,
                    key: form => form.Number,
                    columns: form => new Keyed<FormVersionEntity>(
                        form.Number,
                        new FormVersionEntity
                        {
                            FormKey = form.Current.FormKey,
                            Version = form.Current.Version,
                            Definition = form.Size <= Pager.MaxInlineBytes ? form.Current.Definition : "",
                            PublishedAt = form.Current.PublishedAt,
                        },
                        form.Size
                    ),
                    cancel
                );
            },
            cancel
        );
        return page.Show(RowOf, (row, token) =>
            database.ReadAsync(
                db =>
                    db.FormVersions.AsNoTracking()
                        .FirstOrDefaultAsync(
                            version => version.FormKey == row.FormKey && version.Version == row.Version,
                            token
                        ),
                token
            )
        );
    }

    private static FormRow RowOf(FormVersionEntity current)
    {
        var definition = JsonFormats.Deserialize<FormDefinition>(current.Definition);
        return new FormRow
        {
            Key = current.FormKey,
            Title = Validated.Member(definition.Title),
            Version = current.Version,
            Closed = definition.Closed == true,
            PublishedAt = current.PublishedAt,
        };
    }

    private static async Task<Reply<FormDefinition>> GetAsync(
        string key,
        Query<FormQuery> query,
        FormCatalog catalog,
        HttpResponse response,
        CancellationToken cancel
    )
    {
        var found = await catalog.FindAsync(key, query.Value.Version, cancel);
        if (found.Failed)
        {
            return found.Problem;
        }

        response.Headers.ETag = Revisions.ETagFor(found.Value.Form.Version);
        return found.Value.Form.Definition;
    }

    private static async Task<Reply<FormDefinition>> PublishAsync(
        string key,
        Body<FormDefinition> body,
        Actor actor,
        ServerLimits limits,
        Publisher publisher,
        HttpContext http
    )
    {
        if (!FormDefinitionValidator.IsKey(key))
        {
            return Problem.Invalid("key", "A form's key has 1 to 64 of A-Z, a-z, 0-9, _ and -.");
        }

        var definition = body.Value with { Key = null, Version = null, PublishedAt = null };
        if (CompiledForms.WhyNotPublishable(definition, limits, limits.CachedFormBytes, actor.Now) is { } problem)
        {
            return problem;
        }

        var published = await publisher.PublishAsync(key, definition, http.Request.Headers, actor);
        if (published.Failed)
        {
            return published.Problem;
        }

        var (version, isNewForm) = published.Value;
        var stored = definition with { Key = key, Version = version.Version, PublishedAt = version.PublishedAt };
        http.Response.Headers.ETag = Revisions.ETagFor(version.Version);
        if (!isNewForm)
        {
            return stored;
        }

        http.Response.Headers.Location = http.Request.PublicPathOf($"/v1/admin/forms/{key}");
        return new Reply<FormDefinition>(stored, StatusCodes.Status201Created);
    }
}
