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
        var display = new DisplayContext(form, culture, await FindFileNamesAsync(draft, cancel));

        // Otherwise reading fails only where a limit was lowered since the draft was saved.
        var reading = read.Value;
        var route = Wizard.RouteOf(draft, reading);
        var step = StepOf(form, route, display);
        var progress = new ProgressRequest { Value = draft.IsSubmitted ? step.Count : step.Index, Max = step.Count };
        return new Draft
        {
            Id = row.Id.ToString(),
            Form = form.Key,
            Version = form.Version,
            Status = StatusOf(draft, route),
            Step = step,
            Progress = ProgressBar.ShowWithoutEstimate(progress, display.Culture.Locale),
            Values = reading is null ? draft.Values : FormValues.WithFixed(form.Fields, draft.Values, reading.Data),
            Displays = FormValues.CalculatedDisplays(form, reading?.Data ?? JsonMap.Empty, display),
            HiddenSteps = reading?.HiddenSteps ?? [],
            HiddenFields = reading is null ? [] : [.. reading.HiddenPaths],
            Summary = reading is null
                ? []
                : FormValues.Summary(form, reading.ToStored(), display, withHiddenInputs: false),
            ExpiresAt = row.ExpiresAt,
            SubmissionId = row.SubmissionId?.ToString(),
        };
    }

    private static DraftStatus StatusOf(OpenDraft draft, StepRoute route)
    {
        if (draft.IsSubmitted)
        {
            return DraftStatus.Submitted;
        }

        return route.IsConfirming ? DraftStatus.Confirming : DraftStatus.Editing;
    }

    private static DraftStep StepOf(Form form, StepRoute route, DisplayContext display)
    {
        var phrases = display.Locale.Phrases;
        var step = route.IsConfirming ? null : form.Steps[route.Current];
        var title = display.Texts.Translate(step?.Title) ?? phrases["confirm"];
        return new DraftStep
        {
            Key = step?.Key ?? Form.ConfirmStep,
            Title = title,
            Index = route.Index,
            Count = route.Steps.Count,
            Text = phrases.Format("step", route.Index + 1, route.Steps.Count, title),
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
