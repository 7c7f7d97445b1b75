using FluentValidation;
using FormState.Api.Admin.Audit;
using FormState.Api.Deliveries.Mail;
using FormState.Api.Forms.Definitions;
using FormState.Api.Http;
using FormState.Api.Http.Input;
using FormState.Api.Http.OpenApi;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using FormState.Contracts.Admin;
using FormState.Core.Errors;
using FormState.Core.Input;
using FormState.Core.Validation.Values;
using Microsoft.EntityFrameworkCore;
using MimeKit;

namespace FormState.Api.Admin.Receivers;

internal static class RecipientEndpoints
{
    public static void MapRecipients(this IEndpointRouteBuilder admin)
    {
        var routes = admin.MapGroup("/forms/{key}/recipients").WithTags("Admin: delivery");
        routes
            .MapGet("", GetAsync)
            .Describe("getRecipients", "Get who is mailed a form's new submissions", """{ "key": "contact" }""");
        routes
            .MapPut("", SetAsync)
            .Describe(
                "setRecipients",
                "Set who is mailed a form's new submissions",
                """{ "key": "contact", "emails": ["desk@example.com"] }"""
            );
    }

    private static IQueryable<ReceiverEntity> RecipientsOf(FormsContext db, string key) =>
        db
            .Receivers.Where(row => row.FormKey == key && row.Channel == DeliveryChannel.Email)
            .OrderBy(row => row.Number);

    private static JsonMap ForAudit(IEnumerable<string> emails) =>
        JsonMap.Of(("emails", new JsonList(emails.Select(JsonData.Of))));

    private static async Task<Reply<Recipients>> GetAsync(
        string key,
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

        var emails = await database.ReadAsync(
            db => RecipientsOf(db, key).Select(row => row.Address).ToListAsync(cancel),
            cancel
        );
        return new Recipients { Emails = emails };
    }

    private static async Task<Reply<Recipients>> SetAsync(
        string key,
        Body<Recipients> body,
        Actor actor,
        FormCatalog catalog,
        MailSettings mail,
        Database database,
        HttpRequest request
    )
    {
        var form = await catalog.FindAsync(key, CancellationToken.None);
        if (form.Failed)
        {
            return form.Problem;
        }

        var emails = Validated
            .Member(body.Value.Emails)
            .Select(email => email.Trim())
            .Distinct(StringComparer.OrdinalIgnoreCase)
            .ToList();
        if (emails.Count > 0 && !mail.IsGiven())
        {
            return Problem.Invalid("emails", MailSender.NotSetUp);
        }

        return await database.WriteAsync(db =>
            ReplaceAsync(db, key, emails, $"{request.Scheme}://{request.Host}", actor)
        );
    }

    private static async Task<DroppedRecipient> DescribeDroppedAsync(FormsContext db, ReceiverEntity removed)
    {
        var deliveries = db.Deliveries.Where(row =>
            row.FormKey == removed.FormKey && row.ReceiverNumber == removed.Number
        );
        return new DroppedRecipient
        {
            Email = removed.Address,
            Waiting = await deliveries.CountAsync(row => row.DueAt != null),
            Ended = await deliveries.CountAsync(row => row.DueAt == null),
        };
    }

    /// <summary>An address that stays, in any case of its letters, keeps its row and with it its deliveries.</summary>
    private static async Task<Result<Recipients>> ReplaceAsync(
        FormsContext db,
        string key,
        List<string> emails,
        string serverUrl,
        Actor actor
    )
    {
        await db.LockAsync($"receivers {key}");
        var rows = await RecipientsOf(db, key).ToListAsync();
        var before = rows.ConvertAll(row => row.Address);
        var dropped = new List<DroppedRecipient>();
        foreach (var removed in rows.Where(row => !emails.Contains(row.Address, StringComparer.OrdinalIgnoreCase)))
        {
            dropped.Add(await DescribeDroppedAsync(db, removed));
            db.Receivers.Remove(removed);
        }
        foreach (var email in emails)
        {
            var row = rows.Find(known => known.Address.Equals(email, StringComparison.OrdinalIgnoreCase));
            row ??= db
                .Receivers.Add(
                    new ReceiverEntity
                    {
                        Id = Guid.NewGuid(),
                        FormKey = key,
                        Channel = DeliveryChannel.Email,
                        Address = email,
                        CreatedAt = actor.Now,
                    }
                )
                .Entity;
            row.Address = email;
            row.ServerUrl = serverUrl;
        }

        if (!before.ToHashSet().SetEquals(emails))
        {
            await actor.RecordAsync(db, "recipients.updated", "form", key, ForAudit(before), ForAudit(emails));
        }

        return new Recipients { Emails = emails, Dropped = dropped.Count == 0 ? null : dropped };
    }
}

internal sealed class RecipientsValidator : RequestValidator<Recipients>
{
    public RecipientsValidator(ServerLimits limits)
    {
        RuleFor(request => request.Emails).Required().AtMost(limits.Receivers, "recipient");
        RuleForEach(request => request.Emails)
            .Must(email => IsOneAddress(email.Trim()))
            .WithMessage("Send one address, such as desk@example.com, without a name.");
    }

    private static bool IsOneAddress(string email) =>
        Addresses.IsEmail(email, strict: true, filtered: false)
        && !email.Any(char.IsControl)
        && MailboxAddress.TryParse(email, out var mailbox)
        && string.IsNullOrEmpty(mailbox.Name);
}
