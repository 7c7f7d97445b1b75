using FormState.Api.Forms.Definitions;
using FormState.Api.Forms.Fields;
using FormState.Api.Forms.Files;
using FormState.Api.Forms.Submissions;
using FormState.Api.Forms.Values;
using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Api.Localization;
using FormState.Api.Storage;
using FormState.Api.Widgets.Progress;
using FormState.Contracts.Forms;
using FormState.Contracts.Progress;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Forms.Drafts;

/// <summary>Takes a draft through its steps to a submission. Rules run outside transactions, so that they never hold up other writes.</summary>
internal sealed class Wizard(Database database, DraftStore drafts, FormCatalog catalog, SubmissionChecker checker, SubmissionStore store, FileStore files, Limits limits)
{
    public async Task<Result<OpenDraft>> NextAsync(OpenDraft draft, Viewer viewer)
    {
        if (draft.IsConfirming)
        {
            return ErrorKind.Conflict.Because("This is the last step. Submit the draft, or go back.");
        }

        var check = await CheckAsync(draft, viewer, path => draft.Form.FieldAt(path)?.Step == draft.Row.Step);
        return check.Failed ? check.Problem : await drafts.MoveAsync(draft, draft.Row.Step + 1);
    }

    public async Task<Result<OpenDraft>> BackAsync(OpenDraft draft, string? stepKey)
    {
        var keys = draft.Form.Steps.Select(step => step.Key!).ToList();
        var target = string.IsNullOrEmpty(stepKey) ? draft.Row.Step - 1 : keys.IndexOf(stepKey);
        return target < 0 && !string.IsNullOrEmpty(stepKey) ? Problem.Invalid("step", $"This form has no such step. {Wording.Suggest(stepKey, keys)}")
            : target < 0 ? ErrorKind.Conflict.Because("This is the first step.")
            : target > draft.Row.Step ? Problem.Invalid("step", "Send an earlier step. Later ones are reached with next.")
            : await drafts.MoveAsync(draft, target);
    }

    public async Task<Result<SubmissionReceipt>> SubmitAsync(OpenDraft draft, Viewer viewer)
    {
        var outcome = draft.Row.SubmissionId is null ? await StoreAsync(draft, viewer) : DraftStore.Changed;
        if (!outcome.Failed)
        {
            return outcome;
        }

        // Whatever stopped this request, another may have submitted the draft meanwhile.
        var first = await database.ReadAsync(db => db.Submissions
            .Where(submission => submission.Id == db.Drafts.Where(row => row.Id == draft.Row.Id).Select(row => row.SubmissionId).FirstOrDefault())
            .Select(submission => new { submission.Id, submission.CreatedAt }).FirstOrDefaultAsync());
        return first is null ? outcome : SubmissionStore.Receipt(draft.Form, first.Id, first.CreatedAt);
    }

    public async Task<Draft> ShowAsync(OpenDraft draft, Viewer viewer)
    {
        var (row, form, phrases) = (draft.Row, draft.Form, viewer.HeaderLocale.Data.Phrases);
        var reading = FormReading.Of(form, draft.Values, limits).Value;
        var known = await files.FindAsync(form.Key, FormValues.FileIds(form, draft.Values));
        var names = known.Where(file => file.SubmissionId is null || file.SubmissionId == row.SubmissionId).ToDictionary(file => file.Id.ToString(), file => file.Name);
        var (key, title, count) = draft.IsConfirming
            ? (Form.ConfirmStep, phrases["confirm"], form.Steps.Count + 1)
            : (form.Steps[row.Step].Key!, Form.TitleOf(form.Steps[row.Step]), form.Steps.Count + 1);
        return new Draft
        {
            Id = row.Id.ToString(),
            Form = form.Key,
            Version = form.Version,
            Status = row.SubmissionId is not null ? DraftStatus.Submitted : draft.IsConfirming ? DraftStatus.Confirming : DraftStatus.Editing,
            Step = new DraftStep { Key = key, Title = title, Index = row.Step, Count = count, Text = phrases.Format("step", row.Step + 1, count, title) },
            Progress = ProgressBar.Show(new ProgressRequest { Value = row.SubmissionId is null ? row.Step : count, Max = count }, viewer.HeaderLocale).Value!,
            Values = draft.Values,
            HiddenFields = [.. reading?.HiddenPaths ?? []],
            Summary = reading is null ? [] : FormValues.Summary(form, reading.ToStored(reading.Data), new DisplayContext(viewer, names), withHiddenInputs: false),
            ExpiresAt = row.ExpiresAt,
            SubmissionId = row.SubmissionId?.ToString(),
        };
    }

    private async Task<Result<CheckedValues>> CheckAsync(OpenDraft draft, Viewer viewer, Func<string[], bool>? selects = null) =>
        FormReading.Of(draft.Form, draft.Values, limits) is var reading && reading.Failed ? reading.Problem : await checker.CheckAsync(reading.Value, viewer, selects);

    private async Task<Result<SubmissionReceipt>> StoreAsync(OpenDraft draft, Viewer viewer)
    {
        var check = !draft.IsConfirming ? ErrorKind.Conflict.Because("Go through every step with next before you submit.")
            : (await catalog.FindOpenAsync(draft.Form.Key)).Problem is { } closed ? closed
            : await CheckAsync(draft, viewer);
        if (check.Failed)
        {
            return check.Problem;
        }

        var submission = SubmissionIndex.NewEntity(check.Value);
        return await database.WriteAsync(async db =>
        {
            await db.LockFormAsync(draft.Form.Key);
            var row = await DraftStore.LockAsync(db, draft.Row.Id);
            if (row?.Revision != draft.Row.Revision)
            {
                return DraftStore.Changed;
            }

            var receipt = await store.AddAsync(db, submission, check.Value);
            drafts.Touch(row).SubmissionId = submission.Id;
            return receipt;
        });
    }
}
