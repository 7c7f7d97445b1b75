using FormState.Api.Forms.Definitions;
using FormState.Api.Forms.Values;
using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Forms.Drafts;

/// <summary>A draft as it was read, with the version of the form that it began on.</summary>
internal sealed record OpenDraft(DraftEntity Row, Form Form)
{
    public JsonMap Values { get; } = JsonMap.Parse(Row.Values);

    public bool IsConfirming => Row.Step >= Form.Steps.Count;
}

internal sealed class DraftStore(Database database, FormCatalog catalog, IClock clock, Limits limits)
{
    public static readonly Duration Lifetime = Duration.FromDays(30);

    public static readonly Problem NotFound = ErrorKind.NotFound.Because("There is no such draft, or Draft-Token is missing or wrong.");
    public static readonly Problem Changed = ErrorKind.Conflict.Because("The draft changed while this request ran. Fetch it, and try again.");
    private static readonly Problem Submitted = ErrorKind.Conflict.Because("This draft has been submitted, so it can't be changed.");

    public static async Task<DraftEntity?> LockAsync(FormsContext db, Guid id)
    {
        await db.LockAsync($"draft {id}");
        return await db.Drafts.FindAsync(id);
    }

    public Task<Result<OpenDraft>> CreateAsync(Form form, string token, JsonMap? values) => database.WriteAsync<OpenDraft>(async db =>
    {
        var row = new DraftEntity { Id = Guid.NewGuid(), FormKey = form.Key, Version = form.Version, TokenHash = Secrets.Hash(token), Values = FormValues.Defaults(form).ToString() };
        db.Drafts.Add(Touch(row));
        await db.SaveChangesAsync();
        return await MergeAsync(db, row, form, values) is { } problem ? problem : new OpenDraft(row, form);
    });

    public async Task<Result<OpenDraft>> OpenAsync(string id, string token, MemoryClaim memory)
    {
        if (!Guid.TryParse(id, out var known))
        {
            return NotFound;
        }

        var hash = Secrets.Hash(token);
        IQueryable<DraftEntity> Own(FormsContext db) => db.Drafts.AsNoTracking().Where(draft => draft.Id == known && draft.TokenHash == hash);
        var length = await database.ReadAsync(db => Own(db).Select(draft => draft.Values.Length).FirstOrDefaultAsync());
        if (!memory.TryGrowTo((long)length * MemoryBudget.ParsedWeight))
        {
            return MemoryBudget.Busy;
        }

        var row = await database.ReadAsync(db => Own(db).FirstOrDefaultAsync());
        return row is null ? NotFound
            : row.ExpiresAt <= clock.Now() ? ErrorKind.Gone.Because("This draft has expired. Start a new one.")
            : new OpenDraft(row, await catalog.VersionAsync(row.FormKey, row.Version));
    }

    /// <summary>Merges into the values as they are stored now, so that concurrent patches to different fields all survive.</summary>
    public Task<Result<OpenDraft>> PatchAsync(OpenDraft draft, JsonMap? patch, string? ifMatch) =>
        ChangeAsync(draft, async (db, row) => Revisions.Check(ifMatch, row.Revision) ?? await MergeAsync(db, row, draft.Form, patch));

    /// <summary>Moves a draft that is still on the step it was read on.</summary>
    public Task<Result<OpenDraft>> MoveAsync(OpenDraft draft, int step) => ChangeAsync(draft, (_, row) =>
    {
        var moved = row.Step != draft.Row.Step;
        row.Step = step;
        return Task.FromResult(moved ? Changed : null);
    });

    public Task DeleteAsync(OpenDraft draft) => database.WriteAsync(db => db.Drafts.Where(row => row.Id == draft.Row.Id).ExecuteDeleteAsync());

    public DraftEntity Touch(DraftEntity row)
    {
        (row.Revision, row.ExpiresAt) = (row.Revision + 1, clock.Now() + Lifetime);
        return row;
    }

    private Task<Result<OpenDraft>> ChangeAsync(OpenDraft draft, Func<FormsContext, DraftEntity, Task<Problem?>> change) => database.WriteAsync<OpenDraft>(async db =>
    {
        var row = await LockAsync(db, draft.Row.Id);
        return row is null ? NotFound : row.SubmissionId is not null ? Submitted : await change(db, row) is { } problem ? problem : new OpenDraft(Touch(row), draft.Form);
    });

    private async Task<Problem?> MergeAsync(FormsContext db, DraftEntity row, Form form, JsonMap? patch)
    {
        var nested = FormValues.Unflatten(patch ?? JsonMap.Empty, limits);
        if (nested.Failed || patch is null)
        {
            return nested.Problem;
        }

        var before = JsonMap.Parse(row.Values);
        var values = FormValues.OnlyKnown(form.Fields, JsonMerge.Apply(before, nested.Value));
        if (values.ByteSize > limits.BodyBytes)
        {
            return ErrorKind.PayloadTooLarge.Because($"The draft's values would pass the limit of {Wording.Bytes(limits.BodyBytes)}.");
        }

        if (FormReading.Of(form, values, limits).Problem is { } tooManyRows)
        {
            return tooManyRows;
        }

        // A file that a draft refers to is kept for as long as the draft.
        var (ids, id) = (FormValues.FileIds(form, values), (Guid?)row.Id);
        if (!ids.SequenceEqual(FormValues.FileIds(form, before)))
        {
            await db.Files.Where(file => file.DraftId == id || (ids.Contains(file.Id) && file.FormKey == form.Key && file.SubmissionId == null))
                .ExecuteUpdateAsync(file => file.SetProperty(each => each.DraftId, each => ids.Contains(each.Id) ? id : null));
        }

        row.Values = values.ToString();
        return null;
    }
}
