using FormState.Api.Storage;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Forms.Submissions;

/// <summary>Notes what is to be delivered, in the transaction that stores it, so that a crash can't part the two.</summary>
internal sealed class Outbox(IClock clock)
{
    public event Action? Added;

    /// <summary>Call it after the commit, so that this node begins at once.</summary>
    public void NoteAdded() => Added?.Invoke();

    /// <summary>A delivery to each receiver that has none yet of the submissions between two times. False where there is none.</summary>
    /// <param name="receiversAddedBy">Later receivers get none.</param>
    public async Task<bool> AddAsync(
        FormsContext db,
        string formKey,
        long first,
        long last,
        long receiversAddedBy = long.MaxValue
    )
    {
        var now = Microseconds.From(clock.Now());
        var added = await db.Database.ExecuteSqlAsync(
            $"""
            INSERT INTO "Deliveries" ("FormKey", "ReceiverNumber", "SubmissionId", "Status", "Attempts", "DueAt", "CreatedAt")
            SELECT r."FormKey", r."Number", s."Id", 'Pending', 0, {now}, {now}
            FROM "Receivers" r CROSS JOIN "Submissions" s
            WHERE r."FormKey" = {formKey} AND s."FormKey" = {formKey} AND NOT s."IsSpam"
                AND r."GoneAt" IS NULL AND r."CreatedAt" <= {receiversAddedBy}
                AND s."CreatedAt" BETWEEN {first} AND {last}
                AND NOT EXISTS (SELECT 1 FROM "Deliveries" d WHERE d."SubmissionId" = s."Id" AND d."ReceiverNumber" = r."Number")
            ORDER BY s."CreatedAt"
            """
        );
        return added > 0;
    }
}
