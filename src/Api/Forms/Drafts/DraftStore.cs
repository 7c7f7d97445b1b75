using FormState.Api.Forms.Definitions;
using FormState.Api.Forms.Files;
using FormState.Api.Http;
using FormState.Api.Http.Clients;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Query;

namespace FormState.Api.Forms.Drafts;

/// <summary>
/// Reads and writes the rows of drafts. A write takes effect only if the draft is still as it was read.
/// </summary>
internal sealed class DraftStore(Database database, FormCatalog catalog, UnsubmittedSpace space, IClock clock)
{
    public static readonly Duration Lifetime = Duration.FromDays(30);

    public static readonly Problem Changed = ProblemKind.Conflict.Because(
        "The draft changed while this request ran. Fetch it, and try again."
    );

    public static readonly Problem AlreadySubmitted = ProblemKind.Conflict.Because(
        "This draft has been submitted, so it can't be changed."
    );

    private static readonly Problem NotFound = ProblemKind.NotFound.Because(
        "There is no such draft, or Draft-Token is missing or wrong."
    );

    public async Task<Result<OpenDraft>> OpenAsync(
        string id,
        string token,
        Allowance allowance,
        CancellationToken cancel
    ) =>
        Guid.TryParse(id, out var draftId)
            ? await OpenAsync(draftId, Secrets.Hash(token), allowance, earlier: null, cancel)
            : NotFound;

    public Task<Result<OpenDraft>> ReopenAsync(OpenDraft draft) =>
        OpenAsync(draft.Row.Id, draft.Row.TokenHash, draft.Allowance, draft, CancellationToken.None);

    /// <param name="fileIds">The files that it refers to.</param>
    public Task AddAsync(DraftEntity row, List<Guid> fileIds) =>
        database.WriteAsync(async db =>
        {
            row.Revision = 1;
            row.ExpiresAt = clock.Now() + Lifetime;
            db.Drafts.Add(row);
            if (fileIds.Count > 0)
            {
                // Files can refer to the draft only once its row exists.
                await db.SaveChangesAsync();
                await FileClaims.HoldAsync(db, row.Id, fileIds);
            }
        });

    /// <summary>
    /// Gives false where the draft has changed since it was read. Otherwise the row is brought up to date.
    /// </summary>
    /// <param name="fileIds">The files that the new values refer to. Null where they are the same as before.</param>
    public async Task<bool> TrySetValuesAsync(DraftEntity row, string values, List<Guid>? fileIds)
    {
        var expiresAt = clock.Now() + Lifetime;
        var problem = await database.TryWriteAsync(async db =>
        {
            var count = await Unchanged(db, row)
                .ExecuteUpdateAsync(set => Touch(set, expiresAt).SetProperty(draft => draft.Values, values));
            if (count > 0 && fileIds is not null)
            {
                await FileClaims.HoldAsync(db, row.Id, fileIds);
            }

            return count == 0 ? Changed : null;
        });
        if (problem is not null)
        {
            return false;
        }

        row.Values = values;
        row.Revision++;
        row.ExpiresAt = expiresAt;
        return true;
    }

    /// <summary>
    /// Moves a draft that is still on the step it was read on. Its values may have changed meanwhile.
    /// </summary>
    public async Task<Result<OpenDraft>> MoveAsync(OpenDraft draft, int step)
    {
        var id = draft.Row.Id;
        var from = draft.Row.Step;
        var moved = await database.WriteAsync<int>(async db =>
            await db
                .Drafts.Where(row => row.Id == id && row.Step == from && row.SubmissionId == null)
                .ExecuteUpdateAsync(set => Touch(set, clock.Now() + Lifetime).SetProperty(row => row.Step, step))
        );
        var current = await ReopenAsync(draft);
        if (moved.Value > 0 || current.Failed)
        {
            return current;
        }

        return current.Value.IsSubmitted ? AlreadySubmitted : Changed;
    }

    /// <summary>For the transaction that adds its submission.</summary>
    public async Task<Problem?> MarkSubmittedAsync(FormsContext db, DraftEntity row, Guid submissionId)
    {
        var count = await Unchanged(db, row)
            .ExecuteUpdateAsync(set =>
                Touch(set, clock.Now() + Lifetime).SetProperty(draft => draft.SubmissionId, submissionId)
            );
        return count == 0 ? Changed : null;
    }

    public async Task<Problem?> DeleteAsync(OpenDraft draft, string? ifMatch)
    {
        var read = draft.Row;
        if (Revisions.Check(ifMatch, read.Revision) is { } stale)
        {
            return stale;
        }

        var isConditional = !string.IsNullOrWhiteSpace(ifMatch);
        var deleted = await database.WriteAsync<int>(async db =>
        {
            var rows = isConditional ? Unchanged(db, read) : db.Drafts.Where(row => row.Id == read.Id);
            return await rows.ExecuteDeleteAsync();
        });
        if (isConditional && deleted.Value == 0)
        {
            return Revisions.Stale;
        }

        space.NoteDeleted();
        return null;
    }

    private static IQueryable<DraftEntity> Unchanged(FormsContext db, DraftEntity read) =>
        db.Drafts.Where(row => row.Id == read.Id && row.Revision == read.Revision);

    /// <summary>Counts a change, and lets the draft live on.</summary>
    private static UpdateSettersBuilder<DraftEntity> Touch(UpdateSettersBuilder<DraftEntity> set, Instant expiresAt) =>
        set.SetProperty(row => row.Revision, row => row.Revision + 1).SetProperty(row => row.ExpiresAt, expiresAt);

    private async Task<Result<OpenDraft>> OpenAsync(
        Guid id,
        string tokenHash,
        Allowance allowance,
        OpenDraft? earlier,
        CancellationToken cancel
    )
    {
        IQueryable<DraftEntity> Matching(FormsContext db) =>
            db.Drafts.AsNoTracking().Where(draft => draft.Id == id && draft.TokenHash == tokenHash);

        // The size comes first, so that a large draft is loaded only where there is room for it.
        var size = await database.ReadAsync(
            db => Matching(db).Select(draft => FormsContext.SizeOf(draft.Values)).FirstOrDefaultAsync(cancel),
            cancel
        );
        StoredJson.Admit(size);

        var row = await database.ReadAsync(db => Matching(db).FirstOrDefaultAsync(cancel), cancel);
        if (row is null)
        {
            return NotFound;
        }

        if (row.ExpiresAt <= clock.Now())
        {
            return ProblemKind.Gone.Because("This draft has expired. Start a new one.");
        }

        var form = await catalog.GetVersionAsync(row.FormKey, row.Version, cancel);
        var values = row.Values == earlier?.Row.Values ? earlier.Values : JsonMap.Parse(row.Values);
        return new OpenDraft(row, form, values, allowance);
    }
}
