using FormState.Api.Forms.Definitions;
using FormState.Api.Forms.Files;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Forms.Definitions;
using FormState.Core.Forms.Values;
using FormState.Core.Localization;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Forms.Submissions;

internal sealed record Submitted(Form Form, StoredSubmission Stored, bool Replayed);

/// <summary>Checks and stores one submission, once for each idempotency key.</summary>
internal sealed class Submitter(
    Database database,
    FormCatalog catalog,
    SubmissionChecker checker,
    SubmissionStore store,
    FileStore files,
    VirusScanner scanner,
    UnsubmittedSpace space,
    IClock clock
)
{
    /// <summary>Checks the selected fields, and stores nothing.</summary>
    public async Task<Problem?> CheckAsync(
        PublishedForm published,
        SentForm sent,
        Func<FormReading, Func<string[], bool>> selection,
        RequestCulture culture,
        CancellationToken cancel
    )
    {
        var reading = published.Closed ? FormCatalog.Closed : sent.ReadAs(published.Form, culture);
        if (reading.Failed)
        {
            return reading.Problem;
        }

        var check = await checker.CheckAsync(
            reading.Value,
            culture,
            new CheckScope { Selects = selection(reading.Value), Uploads = sent.Uploads },
            cancel
        );
        return check.Problem;
    }

    /// <param name="idempotencyKey">Empty where there is none.</param>
    public async Task<Result<Submitted>> SubmitAsync(
        PublishedForm published,
        SentForm sent,
        string idempotencyKey,
        RequestCulture culture,
        CancellationToken cancel
    )
    {
        var keyHash = idempotencyKey.Length == 0 ? null : Secrets.Hash(idempotencyKey);
        var outcome = published.Closed
            ? FormCatalog.Closed
            : await TryStoreAsync(published.Form, sent, keyHash, culture, cancel);
        if (!outcome.Failed || keyHash is null)
        {
            return outcome;
        }

        // A repeat fails in many ways: its key is taken, its files are used, the form has closed or changed.
        // Its first reply still stands.
        var used = await database.ReadAsync(
            db =>
                db.IdempotencyKeys.AsNoTracking()
                    .FirstOrDefaultAsync(key => key.FormKey == published.Form.Key && key.KeyHash == keyHash, cancel),
            cancel
        );
        return used is not null && IsFresh(used) ? await ReplayAsync(used, sent, culture, cancel) : outcome;
    }

    /// <summary>A used-up budget becomes a problem here, so that a repeat still gets its first reply.</summary>
    private async Task<Result<Submitted>> TryStoreAsync(
        Form form,
        SentForm sent,
        string? keyHash,
        RequestCulture culture,
        CancellationToken cancel
    )
    {
        try
        {
            return await StoreAsync(form, sent, keyHash, culture, cancel);
        }
        catch (WorkLimitException passed)
        {
            return passed.ToProblem();
        }
    }

    private async Task<Result<Submitted>> StoreAsync(
        Form form,
        SentForm sent,
        string? keyHash,
        RequestCulture culture,
        CancellationToken cancel
    )
    {
        var reading = sent.ReadAs(form, culture);
        if (reading.Failed)
        {
            return reading.Problem;
        }

        var check = await checker.CheckAsync(reading.Value, culture, new CheckScope { Uploads = sent.Uploads }, cancel);
        if (check.Failed)
        {
            return check.Problem;
        }

        var content = check.Value;
        var newFiles = reading
            .Value.Files.Where(use => content.Files.ContainsKey(use.Id) && sent.Uploads.ContainsKey(use.Id))
            .ToList();
        foreach (var use in newFiles)
        {
            var problem = await scanner.CheckAsync(sent.Uploads[use.Id], form, use, culture);
            if (problem is not null)
            {
                return problem;
            }
        }

        var submission = SubmissionIndex.NewEntity(content);
        submission.IsSpam = Honeypot.IsFilled(form, sent);
        var key = keyHash is null
            ? null
            : new IdempotencyEntity
            {
                FormKey = form.Key,
                KeyHash = keyHash,
                PayloadHash = IdempotencyKeys.HashPayload(reading.Value, sent),
                Version = form.Version,
            };
        var bytes = SubmissionIndex.QuotaBytesOf(submission) + newFiles.Sum(use => sent.Uploads[use.Id].Facts.Size);
        var receipt = sent.Allowance.Store(bytes)
            ?? await WriteAsync(new NewSubmission(form, submission, content.FileIds) { Key = key }, newFiles, sent);
        return receipt.Failed ? receipt.Problem : new Submitted(form, receipt.Value, Replayed: false);
    }

    /// <summary>
    /// The files that came with a submission are stored first, and it then claims them like any others.
    /// </summary>
    private async Task<Result<StoredSubmission>> WriteAsync(
        NewSubmission submission,
        List<FileUse> newFiles,
        SentForm sent
    )
    {
        foreach (var use in newFiles)
        {
            await files.AddAsync(sent.Uploads[use.Id], submission.Form, use.Field, Secrets.New());
        }

        var receipt = await store.AddAsync(submission);
        if (receipt.Failed && newFiles.Count > 0)
        {
            await files.DiscardAsync(newFiles.ConvertAll(use => sent.Uploads[use.Id].Id));
        }

        if (submission.FileIds.Count > 0)
        {
            space.NoteFreed();
        }

        return receipt;
    }

    private async Task<Result<Submitted>> ReplayAsync(
        IdempotencyEntity used,
        SentForm sent,
        RequestCulture culture,
        CancellationToken cancel
    )
    {
        var form = await catalog.GetVersionAsync(used.FormKey, used.Version, cancel);

        Work.Renew();

        // A value that is calculated from today must come out as it did the first time.
        var reading = sent.ReadAs(form, culture with { Now = Microseconds.ToInstant(used.CreatedAt) });

        if (reading.Failed || IdempotencyKeys.HashPayload(reading.Value, sent) != used.PayloadHash)
        {
            return ProblemKind.IdempotencyKeyReused.Because(
                "This idempotency key was used for other data. Use a new key for a new submission."
            );
        }

        return new Submitted(form, new StoredSubmission(used.SubmissionId, used.CreatedAt), Replayed: true);
    }

    private bool IsFresh(IdempotencyEntity key) =>
        key.CreatedAt > Microseconds.From(clock.Now() - IdempotencyKeys.Lifetime);
}
