using FormState.Api.Forms.Files;
using FormState.Contracts.Forms;
using FormState.Contracts.Progress;
using FormState.Core.Forms.Definitions;
using FormState.Core.Forms.Fields;
using FormState.Core.Forms.Values;
using FormState.Core.Localization;
using FormState.Core.Widgets.Progress;

namespace FormState.Api.Forms.Drafts;

/// <summary>A draft as its routes show it: its step, its progress and a summary.</summary>
internal sealed class DraftViews(FileStore files, Limits limits)
{
    public async Task<Result<Draft>> BuildAsync(OpenDraft draft, RequestCulture culture, CancellationToken cancel)
    {
        var read = draft.Read(culture, limits);
        if (read.Problem is { Kind: ProblemKind.Unavailable } busy)
        {
            return busy;
        }

        var row = draft.Row;
        var form = draft.Form;
        var step = StepOf(draft, culture.Locale.Data.Phrases);
        var progress = new ProgressRequest { Value = draft.IsSubmitted ? step.Count : step.Index, Max = step.Count };
        var display = new DisplayContext(culture, await FindFileNamesAsync(draft, cancel));

        // Otherwise reading fails only where a limit was lowered since the draft was saved.
        var reading = read.Value;
        return new Draft
        {
            Id = row.Id.ToString(),
            Form = form.Key,
            Version = form.Version,
            Status = StatusOf(draft),
            Step = step,
            Progress = ProgressBar.ShowWithoutEstimate(progress, culture.Locale),
            Values = draft.Values,
            HiddenFields = reading is null ? [] : [.. reading.HiddenPaths],
            Summary = reading is null
                ? []
                : FormValues.Summary(form, reading.ToStored(), display, withHiddenInputs: false),
            ExpiresAt = row.ExpiresAt,
            SubmissionId = row.SubmissionId?.ToString(),
        };
    }

    private static DraftStatus StatusOf(OpenDraft draft) =>
        draft switch
        {
            { IsSubmitted: true } => DraftStatus.Submitted,
            { IsConfirming: true } => DraftStatus.Confirming,
            _ => DraftStatus.Editing,
        };

    private static DraftStep StepOf(OpenDraft draft, Phrases phrases)
    {
        var index = draft.Row.Step;
        var step = draft.IsConfirming ? new FormStep(Form.ConfirmStep, phrases["confirm"]) : draft.Form.Steps[index];
        var count = draft.Form.Steps.Count + 1;
        return new DraftStep
        {
            Key = step.Key,
            Title = step.Title,
            Index = index,
            Count = count,
            Text = phrases.Format("step", index + 1, count, step.Title),
        };
    }

    // Anyone can type an id into a draft, so the name of another submission's file is withheld.
    private async Task<Dictionary<string, string>> FindFileNamesAsync(OpenDraft draft, CancellationToken cancel)
    {
        var stored = await files.FindAsync(draft.Form.Key, FormValues.FileIds(draft.Form, draft.Values), cancel);
        return stored
            .Where(file => file.SubmissionId is null || file.SubmissionId == draft.Row.SubmissionId)
            .ToDictionary(file => file.Id.ToString(), file => file.Name);
    }
}
