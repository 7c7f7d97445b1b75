using System.Threading.RateLimiting;
using FormState.Api.Forms.Files;
using FormState.Api.Forms.Submissions;
using FormState.Api.Http;
using FormState.Api.Http.Clients;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Forms.Definitions;
using FormState.Core.Forms.Values;
using FormState.Core.Localization;

namespace FormState.Api.Forms.Drafts;

/// <summary>What a request asks to save.</summary>
/// <param name="Values">A merge patch. Null where the request has none.</param>
/// <param name="Numbers">Reads the numbers that were typed in it.</param>
/// <param name="BeforeSave">
/// Does the request's remaining work on the merged draft, so that nothing is saved if the budget runs out.
/// </param>
internal sealed record DraftPatch(
    JsonMap? Values,
    NumberReader Numbers,
    RequestCulture Culture,
    Func<OpenDraft, Task> BeforeSave
);

/// <summary>Merges values into drafts, before the transaction that writes them.</summary>
internal sealed class DraftEditor(DraftStore drafts, FileStore files, UnsubmittedSpace space, Limits limits)
    : IDisposable
{
    // A draft may grow to this size even while there is no room for new ones, so that its owner can finish.
    private const int OrdinaryBytes = 32 << 10;

    // A node's patches of one draft take turns, or each would have to be merged again for every other.
    private readonly PartitionedRateLimiter<Guid> turns = PartitionedRateLimiter.Create(
        (Guid id) =>
            RateLimitPartition.GetConcurrencyLimiter(id, _ => new ConcurrencyLimiterOptions
            {
                PermitLimit = 1,
                QueueLimit = int.MaxValue,
            })
    );

    public async Task<Result<OpenDraft>> CreateAsync(Form form, string token, DraftPatch patch, Allowance allowance)
    {
        var values = Merge(form, FormValues.Defaults(form), patch);
        if (values.Failed)
        {
            return values.Problem;
        }

        var row = new DraftEntity
        {
            Id = Guid.NewGuid(),
            FormKey = form.Key,
            Version = form.Version,
            TokenHash = Secrets.Hash(token),
            Values = values.Value.ToString(),
        };
        var fileIds = await FindStoredAsync(form, FormValues.FileIds(form, values.Value));
        var draft = new OpenDraft(row, form, values.Value, allowance);
        if (await FinishWorkAsync(draft, patch) is { } unreadable)
        {
            return unreadable;
        }
        var problem = await space.WriteAsync(values.Value.ByteSize + UnsubmittedSpace.RowBytes, allowance, () =>
            drafts.AddAsync(row, fileIds)
        );
        return problem is null ? draft : problem;
    }

    /// <summary>
    /// A draft that changed meanwhile is merged again, so concurrent patches to different fields all survive.
    /// </summary>
    public async Task<Result<OpenDraft>> PatchAsync(OpenDraft draft, DraftPatch patch, string? ifMatch)
    {
        using var turn = await turns.AcquireAsync(draft.Row.Id);
        while (true)
        {
            var patched = await TryPatchAsync(draft, patch, ifMatch);
            if (patched.Problem != DraftStore.Changed)
            {
                return patched;
            }

            var current = await drafts.ReopenAsync(draft);
            if (current.Failed)
            {
                return current;
            }

            draft = current.Value;
        }
    }

    public void Dispose() => turns.Dispose();

    private async Task<Result<OpenDraft>> TryPatchAsync(OpenDraft draft, DraftPatch patch, string? ifMatch)
    {
        var refused = draft.IsSubmitted ? DraftStore.AlreadySubmitted : Revisions.Check(ifMatch, draft.Row.Revision);
        var merged = refused ?? Merge(draft.Form, draft.Values, patch);
        if (merged.Failed)
        {
            return merged.Problem;
        }

        var values = merged.Value;
        var named = FormValues.FileIds(draft.Form, values);
        var fileIds = named.SequenceEqual(FormValues.FileIds(draft.Form, draft.Values))
            ? null
            : await FindStoredAsync(draft.Form, named);
        var patched = draft with { Values = values };
        if (await FinishWorkAsync(patched, patch) is { } unreadable)
        {
            return unreadable;
        }

        var isWritten = false;
        var problem = await WriteWithinLimitsAsync(draft, values, async () =>
            isWritten = await drafts.TrySetValuesAsync(draft.Row, values.ToString(), fileIds)
        );
        if (problem is not null)
        {
            return problem;
        }

        return isWritten ? patched : DraftStore.Changed;
    }

    private async Task<Problem?> FinishWorkAsync(OpenDraft merged, DraftPatch patch)
    {
        // Reading refuses rows that are too many, or that would expand too far.
        if (patch.Values is not null && merged.Read(patch.Culture, limits).Problem is { } problem)
        {
            return problem;
        }

        await patch.BeforeSave(merged);

        // For the write, and for the reply with its values and their summary.
        Work.Spend(merged.Values.ByteSize / 2);
        Work.Commit();
        return null;
    }

    private async Task<Problem?> WriteWithinLimitsAsync(OpenDraft draft, JsonMap values, Func<Task> write)
    {
        var growth = values.ByteSize - draft.Values.ByteSize;
        if (growth > 0 && values.ByteSize > OrdinaryBytes)
        {
            return await space.WriteAsync(growth, draft.Allowance, write);
        }

        if (draft.Allowance.Store(growth) is { } refused)
        {
            return refused;
        }

        await write();
        if (growth < -OrdinaryBytes)
        {
            space.NoteDeleted();
        }

        return null;
    }

    private Result<JsonMap> Merge(Form form, JsonMap before, DraftPatch patch)
    {
        if (patch.Values is null)
        {
            return before;
        }
        var merged = ValuePatch.Apply(form, before, patch.Values, patch.Numbers, limits);
        if (merged.Failed)
        {
            return merged;
        }

        if (merged.Value.ByteSize > limits.BodyBytes)
        {
            return ProblemKind.PayloadTooLarge.Because(
                $"The draft's values would pass the limit of {Wording.Bytes(limits.BodyBytes)}."
            );
        }

        return Honeypot.CarryOver(form, merged.Value, before, patch.Values);
    }

    // Anyone can type any number of ids. Only those of real files reach the transaction.
    private async Task<List<Guid>> FindStoredAsync(Form form, List<Guid> ids) =>
        (await files.FindAsync(form.Key, ids, CancellationToken.None)).ConvertAll(file => file.Id);
}
