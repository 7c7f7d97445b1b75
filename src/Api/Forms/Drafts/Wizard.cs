using FormState.Api.Forms.Definitions;
using FormState.Api.Forms.Submissions;
using FormState.Api.Storage;
using FormState.Contracts.Forms;
using FormState.Core.Errors;
using FormState.Core.Forms.Values;
using FormState.Core.Localization;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Forms.Drafts;

/// <summary>
/// Takes a draft through its steps to a submission. Rules run outside transactions, so that they never hold up other
/// writes.
/// </summary>
internal sealed class Wizard(
    Database database,
    DraftStore drafts,
    FormCatalog catalog,
    SubmissionChecker checker,
    SubmissionStore store,
    UnsubmittedSpace space,
    Limits limits
)
{
    public async Task<Result<OpenDraft>> NextAsync(OpenDraft draft, RequestCulture culture, CancellationToken cancel)
    {
        if (draft.IsConfirming)
        {
            return ProblemKind.Conflict.Because("This is the last step. Submit the draft, or go back.");
        }

        var check = await CheckAsync(draft, culture, path => draft.Form.FieldAt(path)?.Step == draft.Row.Step, cancel);
        return check.Failed ? check.Problem : await drafts.MoveAsync(draft, draft.Row.Step + 1);
    }

    public async Task<Result<OpenDraft>> BackAsync(OpenDraft draft, string? stepKey)
    {
        var target = string.IsNullOrEmpty(stepKey) ? PreviousStep(draft) : FindEarlierStep(draft, stepKey);
        return target.Failed ? target.Problem : await drafts.MoveAsync(draft, target.Value);
    }

    public async Task<Result<SubmissionReceipt>> SubmitAsync(
        OpenDraft draft,
        RequestCulture culture,
        CancellationToken cancel
    )
    {
        var outcome = draft.IsSubmitted ? DraftStore.Changed : await StoreAsync(draft, culture, cancel);
        if (!outcome.Failed)
        {
            return outcome;
        }

        // Whatever stopped this request, another may have submitted the draft meanwhile.
        return await FindReceiptAsync(draft, cancel) ?? outcome;
    }

    private static Result<int> PreviousStep(OpenDraft draft) =>
        draft.Row.Step == 0 ? ProblemKind.Conflict.Because("This is the first step.") : draft.Row.Step - 1;

    private static Result<int> FindEarlierStep(OpenDraft draft, string key)
    {
        var keys = draft.Form.Steps.Select(step => step.Key).ToList();
        var index = keys.IndexOf(key);
        if (index < 0)
        {
            return Problem.Invalid("step", Suggestions.AddTo("This form has no such step.", key, keys));
        }

        return index > draft.Row.Step
            ? Problem.Invalid("step", "Send an earlier step. Later ones are reached with next.")
            : index;
    }

    private async Task<SubmissionReceipt?> FindReceiptAsync(OpenDraft draft, CancellationToken cancel)
    {
        var submission = await database.ReadAsync(
            db =>
                db.Submissions.Where(submission =>
                        submission.Id
                        == db.Drafts.Where(row => row.Id == draft.Row.Id)
                            .Select(row => row.SubmissionId)
                            .FirstOrDefault()
                    )
                    .Select(submission => new { submission.Id, submission.CreatedAt })
                    .FirstOrDefaultAsync(cancel),
            cancel
        );
        return submission is null ? null : SubmissionStore.Receipt(draft.Form, submission.Id, submission.CreatedAt);
    }

    private async Task<Result<CheckedValues>> CheckAsync(
        OpenDraft draft,
        RequestCulture culture,
        Func<string[], bool>? selects,
        CancellationToken cancel
    )
    {
        var reading = draft.Read(culture, limits);
        return reading.Failed
            ? reading.Problem
            : await checker.CheckAsync(reading.Value, culture, new CheckScope { Selects = selects }, cancel);
    }

    private async Task<Result<SubmissionReceipt>> StoreAsync(
        OpenDraft draft,
        RequestCulture culture,
        CancellationToken cancel
    )
    {
        if (!draft.IsConfirming)
        {
            return ProblemKind.Conflict.Because("Go through every step with next before you submit.");
        }

        var current = await catalog.FindOpenAsync(draft.Form.Key, version: null, cancel);
        if (current.Failed)
        {
            return current.Problem;
        }

        var check = await CheckAsync(draft, culture, selects: null, cancel);
        if (check.Failed)
        {
            return check.Problem;
        }

        var submission = SubmissionIndex.NewEntity(check.Value);
        if (draft.Allowance.Store(check.Value.Values.ByteSize) is { } refused)
        {
            return refused;
        }

        var receipt = await store.AddAsync(
            new NewSubmission(draft.Form, submission, check.Value.FileIds)
            {
                ClaimDraft = (db, id) => drafts.MarkSubmittedAsync(db, draft.Row, id),
            }
        );
        space.NoteFreed();
        return receipt;
    }
}
