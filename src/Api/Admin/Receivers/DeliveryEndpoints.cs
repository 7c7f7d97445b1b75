using System.Globalization;
using FormState.Api.Admin.Audit;
using FormState.Api.Admin.Listing;
using FormState.Api.Deliveries;
using FormState.Api.Deliveries.Mail;
using FormState.Api.Forms.Definitions;
using FormState.Api.Forms.Submissions;
using FormState.Api.Http;
using FormState.Api.Http.Input;
using FormState.Api.Http.OpenApi;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using FormState.Contracts.Admin;
using FormState.Core.Input;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Admin.Receivers;

internal static class DeliveryEndpoints
{
    private static readonly Problem NotFound = ProblemKind.NotFound.Because("There is no such delivery.");

    public static void MapDeliveries(this IEndpointRouteBuilder admin)
    {
        var routes = admin.MapGroup("").WithTags("Admin: delivery");
        routes
            .MapGet("/forms/{key}/deliveries", ListAsync)
            .Describe(
                "listDeliveries",
                "List what was sent to a form's webhooks and recipients",
                """{ "key": "contact" }"""
            );
        routes
            .MapPost("/deliveries/{id}/retry", RetryAsync)
            .CanFailWith(ProblemKind.Conflict)
            .Describe("retryDelivery", "Send a delivery again now", """{ "id": "1" }""");
    }

    private static IQueryable<Addressed> WithReceivers(FormsContext db, IQueryable<DeliveryEntity> deliveries) =>
        deliveries.Join(
            db.Receivers,
            row => row.ReceiverNumber,
            receiver => receiver.Number,
            (row, receiver) =>
                new Addressed
                {
                    Row = row,
                    Channel = receiver.Channel,
                    To = receiver.Address,
                    PausedUntil = receiver.PausedUntil,
                }
        );

    private static Delivery Show(Addressed found) =>
        new()
        {
            Id = found.Row.Number.ToString(CultureInfo.InvariantCulture),
            SubmissionId = found.Row.SubmissionId.ToString(),
            Channel = found.Channel,
            To = found.To,
            Status = found.Row.Status,
            Attempts = found.Row.Attempts,
            LastError = found.Row.LastError,
            CreatedAt = Microseconds.ToInstant(found.Row.CreatedAt),
            NextAttemptAt = found.Row.DueAt is { } due
                ? Microseconds.ToInstant(Math.Max(due, found.PausedUntil ?? due))
                : null,
        };

    private static async Task<PageReply<Delivery>> ListAsync(
        string key,
        Query<DeliveryQuery> query,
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

        var status = query.Value.Status;

        // A text that is no id matches nothing.
        var submissionId = Guid.TryParse(query.Value.SubmissionId, out var id) ? id : Guid.Empty;
        IQueryable<DeliveryEntity> Matching(FormsContext db) =>
            db
                .Deliveries.Where(row => row.FormKey == key)
                .WhereIf(status is not null, row => row.Status == status)
                .WhereIf(!string.IsNullOrEmpty(query.Value.SubmissionId), row => row.SubmissionId == submissionId);

        var pager = new Pager(request, query.Value, "delivery");
        var page = await database.ReadAsync(
            db =>
                pager.ReadAsync(
                    WithReceivers(db, Matching(db)),
                    key: found => found.Row.Number,
                    columns: found => new Keyed<Addressed>(found.Row.Number, found, 0),
                    cancel
                ),
            cancel
        );
        return page.Show(Show);
    }

    private static async Task<Reply<Delivery>> RetryAsync(
        string id,
        Actor actor,
        Database database,
        Outbox outbox,
        SignInGuard signIns
    )
    {
        if (!long.TryParse(id, NumberStyles.None, CultureInfo.InvariantCulture, out var number))
        {
            return NotFound;
        }

        var retried = await database.WriteAsync(db => MakeDueAsync(db, number, actor));
        if (retried.Value?.Channel == DeliveryChannel.Email)
        {
            signIns.Reset();
        }

        outbox.NoteAdded();
        return retried;
    }

    private static async Task<Result<Delivery>> MakeDueAsync(FormsContext db, long number, Actor actor)
    {
        var matching = db.Deliveries.Where(row => row.Number == number);
        var found = await WithReceivers(db, matching).AsNoTracking().FirstOrDefaultAsync();
        if (found is null)
        {
            return NotFound;
        }

        var row = found.Row;
        await db.LockEditsAsync(row.FormKey);
        if (await db.Submissions.AnyAsync(submission => submission.Id == row.SubmissionId && submission.IsSpam))
        {
            return ProblemKind.Conflict.Because("This submission is marked as spam. Release it first.");
        }

        var before = JsonMap.Of(("status", JsonData.Of(WireNames.For(row.Status))));
        row.Status = DeliveryStatus.Pending;
        row.DueAt = Microseconds.From(actor.Now);
        await DeliveryQueue.LockAsync(db, row.ReceiverNumber);
        await matching.ExecuteUpdateAsync(set =>
            set.SetProperty(stored => stored.Status, row.Status).SetProperty(stored => stored.DueAt, row.DueAt)
        );
        // An admin who asks for it now knows better than the receiver's last answer.
        found.PausedUntil = null;
        await db
            .Receivers.Where(receiver => receiver.Number == row.ReceiverNumber)
            .ExecuteUpdateAsync(set =>
                set.SetProperty(receiver => receiver.PausedUntil, (long?)null)
                    .SetProperty(receiver => receiver.GoneAt, (Instant?)null)
            );
        var delivery = Show(found);
        await actor.RecordAsync(db, "delivery.retried", "delivery", delivery.Id, before);
        return delivery;
    }

    private sealed class Addressed
    {
        public required DeliveryEntity Row { get; init; }

        public required DeliveryChannel Channel { get; init; }

        public required string To { get; init; }

        public required long? PausedUntil { get; set; }
    }
}

internal sealed class DeliveryQueryValidator() : PagingValidator<DeliveryQuery>;
