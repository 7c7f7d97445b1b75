using FormState.Api.Forms.Files;
using FormState.Contracts.Forms;
using FormState.Contracts.Progress;
using FormState.Core.Budgets;
using FormState.Core.Forms.Definitions;
using FormState.Core.Forms.Fields;
using FormState.Core.Forms.Values;
using FormState.Core.Localization;
using FormState.Core.Widgets.Progress;

namespace FormState.Api.Forms.Drafts;

/// <summary>A draft as its routes show it: its step, its progress and a summary.</summary>
internal sealed class DraftViews(FileStore files, Limits limits)
{
    /// <summary>Works out the costly part of a reply before its values are saved, while it can still be refused.</summary>
    public async Task PrepareAsync(OpenDraft draft, RequestCulture culture, CancellationToken cancel) =>
        ContentOf(draft, culture, await FindFileNamesAsync(draft, cancel));

    public async Task<Draft> BuildAsync(OpenDraft draft, RequestCulture culture, CancellationToken cancel)
    {
        var row = draft.Row;
        var form = draft.Form;
        var (reading, display, values, displays, summary) = ContentOf(
            draft,
            culture,
            await FindFileNamesAsync(draft, cancel)
        );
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
            Values = values,
            Displays = displays,
            HiddenSteps = reading?.HiddenSteps ?? [],
            HiddenFields = reading is null ? [] : [.. reading.HiddenPaths],
            Summary = summary,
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

    private Content ContentOf(OpenDraft draft, RequestCulture culture, Dictionary<string, string> fileNames) =>
        Work.Once(new ContentKey(draft.Values, culture), _ =>
        {
            var form = draft.Form;
            var display = new DisplayContext(form, culture, fileNames);

            // Reading fails only where a limit was lowered since the draft was saved.
            if (draft.Read(culture, limits).Value is not { } reading)
            {
                return new Content(null, display, draft.Values, [], []);
            }

            return new Content(
                reading,
                display,
                FormValues.WithFixed(form.Fields, draft.Values, reading.Data),
                FormValues.CalculatedDisplays(form, reading.Data, display),
                FormValues.Summary(form, reading.ToStored(), display, withHiddenInputs: false)
            );
        });

    // Anyone can type an id into a draft, so the name of another submission's file is withheld.
    private async Task<Dictionary<string, string>> FindFileNamesAsync(OpenDraft draft, CancellationToken cancel)
    {
        var stored = await files.FindAsync(draft.Form.Key, FormValues.FileIds(draft.Form, draft.Values), cancel);
        return stored
            .Where(file => file.SubmissionId is null || file.SubmissionId == draft.Row.SubmissionId)
            .ToDictionary(file => file.Id.ToString(), file => file.Name);
    }

    private sealed record ContentKey(JsonMap Values, RequestCulture Culture);

    private sealed record Content(
        FormReading? Reading,
        DisplayContext Display,
        JsonMap Values,
        Dictionary<string, string> Displays,
        List<SummaryEntry> Summary
    );
}
