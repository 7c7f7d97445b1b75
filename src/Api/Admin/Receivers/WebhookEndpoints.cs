using FluentValidation;
using FormState.Api.Admin.Audit;
using FormState.Api.Admin.Listing;
using FormState.Api.Deliveries.Webhooks;
using FormState.Api.Forms.Definitions;
using FormState.Api.Http;
using FormState.Api.Http.Input;
using FormState.Api.Http.OpenApi;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using FormState.Contracts.Admin;
using FormState.Core.Errors;
using FormState.Core.Input;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Admin.Receivers;

internal static class WebhookEndpoints
{
    private static readonly Problem NotFound = ProblemKind.NotFound.Because("There is no such webhook.");

    public static void MapWebhooks(this IEndpointRouteBuilder admin)
    {
        var routes = admin.MapGroup("").WithTags("Admin: delivery");
        routes
            .MapPost("/forms/{key}/webhooks", CreateAsync)
            .Describe(
                "createWebhook",
                "Have a form's new submissions posted to a URL",
                """{ "key": "contact", "url": "https://example.com/hooks/formstate" }"""
            )
            .Answers(201, "The webhook, with its secret.");
        routes
            .MapGet("/forms/{key}/webhooks", ListAsync)
            .Describe("listWebhooks", "List a form's webhooks", """{ "key": "contact" }""");
        routes
            .MapDelete("/webhooks/{id}", DeleteAsync)
            .Describe("deleteWebhook", "Delete a webhook", """{ "id": "6c2e9f41-0b7d-4a35-9e18-d4a7c3b50f62" }""")
            .Answers(204, "Deleted, with what waited for it.");
    }

    private static IQueryable<ReceiverEntity> Webhooks(FormsContext db) =>
        db.Receivers.Where(row => row.Channel == DeliveryChannel.Webhook);

    private static Webhook Show(ReceiverEntity row) =>
        new()
        {
            Id = row.Id.ToString(),
            Url = row.Address,
            CreatedAt = row.CreatedAt,
            GoneAt = row.GoneAt,
        };

    // The path and query of a webhook's URL are often a secret.
    private static JsonMap ForAudit(ReceiverEntity row) =>
        JsonMap.Of(
            ("form", JsonData.Of(row.FormKey)),
            ("origin", JsonData.Of(new Uri(row.Address).GetLeftPart(UriPartial.Authority)))
        );

    private static async Task<Reply<Webhook>> CreateAsync(
        string key,
        Body<CreateWebhookRequest> body,
        Actor actor,
        FormCatalog catalog,
        WebhookTargets targets,
        Database database,
        ServerLimits limits
    )
    {
        var form = await catalog.FindAsync(key, CancellationToken.None);
        if (form.Failed)
        {
            return form.Problem;
        }

        var url = Validated.Member(body.Value.Url).Trim();
        if (await targets.WhyNotAsync(new Uri(url)) is { } refusal)
        {
            return Problem.Invalid("url", refusal);
        }

        var webhook = new ReceiverEntity
        {
            Id = Guid.NewGuid(),
            FormKey = key,
            Channel = DeliveryChannel.Webhook,
            Address = url,
            Secret = WebhookSender.NewSecret(),
            CreatedAt = actor.Now,
        };
        var problem = await database.TryWriteAsync(async db =>
        {
            await db.LockAsync($"receivers {key}");
            if (await Webhooks(db).CountAsync(row => row.FormKey == key) >= limits.Receivers)
            {
                return Problem.Invalid("url", $"The limit is {Wording.Count(limits.Receivers, "webhook")} for a form.");
            }

            db.Receivers.Add(webhook);
            await actor.RecordAsync(db, "webhook.created", "webhook", webhook.Id.ToString(), after: ForAudit(webhook));
            return null;
        });
        return problem
            ?? new Reply<Webhook>(Show(webhook) with { Secret = webhook.Secret }, StatusCodes.Status201Created);
    }

    private static async Task<PageReply<Webhook>> ListAsync(
        string key,
        Query<PageQuery> query,
        HttpRequest request,
        FormCatalog catalog,
        Database database,
        CancellationToken cancel
    )
    {
        var form = await catalog.FindAsync(key, cancel);
        if (form.Failed)
        {
            return form.Problem;
        }

        var pager = new Pager(request, query.Value, "webhook");
        var page = await database.ReadAsync(
            db =>
                pager.ReadAsync(
                    Webhooks(db).Where(row => row.FormKey == key),
                    key: row => row.Number,
                    columns: row => new Keyed<ReceiverEntity>(row.Number, row, 0),
                    cancel
                ),
            cancel
        );
        return page.Show(Show);
    }

    private static async Task<IResult> DeleteAsync(string id, Actor actor, Database database)
    {
        if (!Guid.TryParse(id, out var webhookId))
        {
            return NoContent.Or(NotFound);
        }

        var problem = await database.TryWriteAsync(async db =>
        {
            var matching = Webhooks(db).Where(row => row.Id == webhookId);
            var webhook = await matching.AsNoTracking().FirstOrDefaultAsync();
            if (webhook is null || await matching.ExecuteDeleteAsync() == 0)
            {
                return NotFound;
            }

            await actor.RecordAsync(db, "webhook.deleted", "webhook", webhook.Id.ToString(), before: ForAudit(webhook));
            return null;
        });
        return NoContent.Or(problem);
    }
}

internal sealed class CreateWebhookRequestValidator : RequestValidator<CreateWebhookRequest>
{
    public CreateWebhookRequestValidator() =>
        RuleFor(request => request.Url)
            .Cascade(CascadeMode.Stop)
            .RequiredText()
            .NoLongerThan(2_000)
            .Must(url => Parse(url) is not null)
            .WithMessage("Send an address that begins with https:// or http://.")
            .Must(url => Parse(url)?.UserInfo.Length == 0)
            .WithMessage("Leave the user and password out. The receiver can check each request's signature.");

    private static Uri? Parse(string? text)
    {
        var url = text?.Trim() ?? "";
        var isClean = !url.Any(character => char.IsControl(character) || character == ' ');
        return isClean && Uri.TryCreate(url, UriKind.Absolute, out var uri) && uri.Scheme is "http" or "https"
            ? uri
            : null;
    }
}
