using FormState.Api.Forms.Definitions;
using FormState.Api.Http;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using FormState.Core.Errors;
using FormState.Core.Forms.Definitions;
using FormState.Core.Forms.Values;
using FormState.Core.Localization;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Forms.Drafts;

/// <summary>A merge patch of values, with the way to read the numbers that were typed in it.</summary>
internal sealed record DraftPatch(JsonMap Values, NumberReader Numbers);

/// <summary>Creates, reads and changes the rows of drafts.</summary>
internal sealed class DraftStore(Database database, FormCatalog catalog, IClock clock, Limits limits)
{
    public static readonly Duration Lifetime = Duration.FromDays(30);

    public static readonly Problem Changed = ProblemKind.Conflict.Because(
        "The draft changed while this request ran. Fetch it, and try again."
    );
    private static readonly Problem NotFound = ProblemKind.NotFound.Because(
        "There is no such draft, or Draft-Token is missing or wrong."
    );
    private static readonly Problem AlreadySubmitted = ProblemKind.Conflict.Because(
        "This draft has been submitted, so it can't be changed."
    );

    public static async Task<DraftEntity?> LockAsync(FormsContext db, Guid id)
    {
        await db.LockAsync($"draft {id}");
        return await db.Drafts.FindAsync(id);
    }

    public Task<Result<OpenDraft>> CreateAsync(Form form, string token, DraftPatch? values) =>
        database.WriteAsync<OpenDraft>(async db =>
        {
            var row = new DraftEntity
            {
                Id = Guid.NewGuid(),
                FormKey = form.Key,
                Version = form.Version,
                TokenHash = Secrets.Hash(token),
                Values = FormValues.Defaults(form).ToString(),
            };
            Touch(row);
            db.Drafts.Add(row);

            // Files can refer to the draft only once its row exists.
            await db.SaveChangesAsync();
            var problem = await MergeAsync(db, row, form, values);
            return problem is null ? new OpenDraft(row, form) : problem;
        });

    public async Task<Result<OpenDraft>> OpenAsync(
        string id,
        string token,
        MemoryClaim memory,
        CancellationToken cancel
    )
    {
        if (!Guid.TryParse(id, out var draftId))
        {
            return NotFound;
        }

        var hash = Secrets.Hash(token);
        IQueryable<DraftEntity> Matching(FormsContext db) =>
            db.Drafts.AsNoTracking().Where(draft => draft.Id == draftId && draft.TokenHash == hash);

        // The size comes first, so that a large draft is loaded only where there is room for it.
        var length = await database.ReadAsync(
            db => Matching(db).Select(draft => draft.Values.Length).FirstOrDefaultAsync(cancel),
            cancel
        );
        var busy = memory.Reserve((long)length * MemoryBudget.ParsedWeight);
        if (busy is not null)
        {
            return busy;
        }

        var row = await database.ReadAsync(db => Matching(db).FirstOrDefaultAsync(cancel), cancel);
        if (row is null)
        {
            return NotFound;
        }

        if (row.ExpiresAt <= clock.Now())
        {
            return ProblemKind.Gone.Because("This draft has expired. Start a new one.");
        }

        return new OpenDraft(row, await catalog.GetVersionAsync(row.FormKey, row.Version, cancel));
    }

    /// <summary>
    /// Merges into the values as they are stored now, so that concurrent patches to different fields all survive.
    /// </summary>
    public Task<Result<OpenDraft>> PatchAsync(OpenDraft draft, DraftPatch? patch, string? ifMatch) =>
        ChangeAsync(draft, async (db, row) =>
            Revisions.Check(ifMatch, row.Revision) ?? await MergeAsync(db, row, draft.Form, patch)
        );

    /// <summary>Moves a draft that is still on the step it was read on.</summary>
    public Task<Result<OpenDraft>> MoveAsync(OpenDraft draft, int step) =>
        ChangeAsync(draft, (_, row) => Task.FromResult(Move(row, from: draft.Row.Step, to: step)));

    public Task DeleteAsync(OpenDraft draft) =>
        database.WriteAsync(db => db.Drafts.Where(row => row.Id == draft.Row.Id).ExecuteDeleteAsync());

    /// <summary>Counts a change, and lets the draft live on.</summary>
    public void Touch(DraftEntity row)
    {
        row.Revision++;
        row.ExpiresAt = clock.Now() + Lifetime;
    }

    private static Problem? Move(DraftEntity row, int from, int to)
    {
        if (row.Step != from)
        {
            return Changed;
        }

        row.Step = to;
        return null;
    }

    /// <summary>
    /// A file that a draft refers to is kept for as long as the draft. One that it has dropped is let go.
    /// </summary>
    private static Task<int> HoldFilesAsync(FormsContext db, DraftEntity row, List<Guid> ids)
    {
        Guid? draftId = row.Id;
        return db
            .Files.Where(file =>
                file.DraftId == draftId
                || (ids.Contains(file.Id) && file.FormKey == row.FormKey && file.SubmissionId == null)
            )
            .ExecuteUpdateAsync(set =>
                set.SetProperty(file => file.DraftId, file => ids.Contains(file.Id) ? draftId : null)
            );
    }

    private Task<Result<OpenDraft>> ChangeAsync(
        OpenDraft draft,
        Func<FormsContext, DraftEntity, Task<Problem?>> change
    ) =>
        database.WriteAsync<OpenDraft>(async db =>
        {
            var row = await LockAsync(db, draft.Row.Id);
            if (row is null)
            {
                return NotFound;
            }

            if (row.SubmissionId is not null)
            {
                return AlreadySubmitted;
            }

            var problem = await change(db, row);
            if (problem is not null)
            {
                return problem;
            }

            Touch(row);
            return new OpenDraft(row, draft.Form);
        });

    private async Task<Problem?> MergeAsync(FormsContext db, DraftEntity row, Form form, DraftPatch? patch)
    {
        if (patch is null)
        {
            return null;
        }

        var before = JsonMap.Parse(row.Values);
        var merged = ValuePatch.Apply(form, before, patch.Values, patch.Numbers, limits);
        if (merged.Failed)
        {
            return merged.Problem;
        }

        var values = merged.Value;
        if (values.ByteSize > limits.BodyBytes)
        {
            return ProblemKind.PayloadTooLarge.Because(
                $"The draft's values would pass the limit of {Wording.Bytes(limits.BodyBytes)}."
            );
        }

        if (FormReading.Read(form, values, limits, new ReadOptions(NumberReader.Invariant)).Problem is { } tooManyRows)
        {
            return tooManyRows;
        }

        var fileIds = FormValues.FileIds(form, values);
        if (!fileIds.SequenceEqual(FormValues.FileIds(form, before)))
        {
            await HoldFilesAsync(db, row, fileIds);
        }

        row.Values = values.ToString();
        return null;
    }
}
