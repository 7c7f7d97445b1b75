using FormState.Api.Forms.Definitions;
using FormState.Api.Forms.Submissions;
using FormState.Api.Storage;
using FormState.Contracts.Forms;
using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Forms.Definitions;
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
    private const string NoSuchStep = "This form has no such step.";

    /// <summary>Checks the current step, and gives the one to move to.</summary>
    /// <param name="pass">The keys of steps to go past where they are valid.</param>
    public async Task<Result<int>> FindNextAsync(
        OpenDraft draft,
        IReadOnlyList<string> pass,
        RequestCulture culture,
        CancellationToken cancel
    )
    {
        var keys = draft.Form.Steps.Select(step => step.Key).ToList();
        if (pass.FirstOrDefault(key => !keys.Contains(key)) is { } unknown)
        {
            return Problem.Invalid("pass", Suggestions.AddTo(NoSuchStep, unknown, keys));
        }

        var reading = draft.Read(culture, limits);
        if (reading.Failed)
        {
            return reading.Problem;
        }

        var route = RouteOf(draft, reading.Value);
        if (await CheckStepsAsync(reading.Value, [route.Current], culture, cancel) is { } problem)
        {
            return problem;
        }

        if (route.IsLast)
        {
            return ProblemKind.Conflict.Because("This is the last step. Submit the draft, or go back.");
        }

        var later = route.Steps.Skip(route.Index + 1).ToList();
        var passed = later.SkipLast(1).TakeWhile(step => pass.Contains(keys[step])).ToList();
        var fault = passed.Count == 0 ? null : await CheckStepsAsync(reading.Value, [.. passed], culture, cancel);
        if (fault is null)
        {
            return later[passed.Count];
        }

        var stepsAtFault = fault.Violations.Select(violation => draft.Form.FieldAt(violation.Path.Split('.'))?.Step);
        return stepsAtFault.Min() ?? later[0];
    }

    public async Task<Result<OpenDraft>> BackAsync(OpenDraft draft, string? stepKey, RequestCulture culture)
    {
        // Going back changes no value, so it works on whatever is stored.
        Work.Waive();
        var reading = draft.Read(culture, limits);

        var route = RouteOf(draft, reading.Value);
        var target = string.IsNullOrEmpty(stepKey) ? PreviousStep(route) : FindEarlierStep(draft.Form, route, stepKey);
        return target.Failed ? target.Problem : await drafts.MoveAsync(draft, target.Value);
    }

    /// <param name="reading">
    /// Null where a limit was lowered since the draft was saved. Then every step is shown.
    /// </param>
    public static StepRoute RouteOf(OpenDraft draft, FormReading? reading) =>
        new(draft.Form, reading?.ShownSteps ?? [.. Enumerable.Range(0, draft.Form.Steps.Count)], draft.Row.Step);

    public async Task<Result<SubmissionReceipt>> SubmitAsync(
        OpenDraft draft,
        RequestCulture culture,
        CancellationToken cancel
    )
    {
        var outcome = draft.IsSubmitted ? DraftStore.Changed : await StoreAsync(draft, culture, cancel);

        // Whatever stopped this request, another may have submitted the draft meanwhile.
        var stored = outcome.Value ?? await FindSubmissionAsync(draft, cancel);
        return stored is null ? Validated.Member(outcome.Problem) : stored.ToReceipt(draft.Form, culture);
    }

    private static Result<int> PreviousStep(StepRoute route) =>
        route.Index == 0 ? ProblemKind.Conflict.Because("This is the first step.") : route.Steps[route.Index - 1];

    private static Result<int> FindEarlierStep(Form form, StepRoute route, string key)
    {
        var keys = form.Steps.Select(step => step.Key).ToList();
        var index = keys.IndexOf(key);
        if (index < 0)
        {
            return Problem.Invalid("step", Suggestions.AddTo(NoSuchStep, key, keys));
        }

        if (!route.Steps.Contains(index))
        {
            return Problem.Invalid("step", "With the present answers, this step is hidden.");
        }

        return index > route.Current
            ? Problem.Invalid("step", "Send an earlier step. Later ones are reached with next.")
            : index;
    }

    private async Task<Problem?> CheckStepsAsync(
        FormReading reading,
        HashSet<int> steps,
        RequestCulture culture,
        CancellationToken cancel
    )
    {
        var scope = new CheckScope
        {
            Selects = path => reading.Form.FieldAt(path) is { } field && steps.Contains(field.Step),
        };
        var check = await checker.CheckAsync(reading, culture, scope, cancel);
        return check.Problem;
    }

    private async Task<StoredSubmission?> FindSubmissionAsync(OpenDraft draft, CancellationToken cancel)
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
        return submission is null ? null : new StoredSubmission(submission.Id, submission.CreatedAt);
    }

    private async Task<Result<StoredSubmission>> StoreAsync(
        OpenDraft draft,
        RequestCulture culture,
        CancellationToken cancel
    )
    {
        var reading = draft.Read(culture, limits);
        if (reading.Failed)
        {
            return reading.Problem;
        }

        if (!RouteOf(draft, reading.Value).IsLast)
        {
            return ProblemKind.Conflict.Because("Go through every step with next before you submit.");
        }

        var current = await catalog.FindOpenAsync(draft.Form.Key, version: null, cancel);
        if (current.Failed)
        {
            return current.Problem;
        }

        var check = await checker.CheckAsync(reading.Value, culture, new CheckScope(), cancel);
        if (check.Failed)
        {
            return check.Problem;
        }

        var submission = SubmissionIndex.NewEntity(check.Value);
        submission.IsSpam = Honeypot.IsFilled(draft.Form, draft.Values);
        if (draft.Allowance.Store(SubmissionIndex.QuotaBytesOf(submission)) is { } refused)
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
