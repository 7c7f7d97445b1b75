using FormState.Api.Forms.Definitions;
using FormState.Api.Forms.Files;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using FormState.Contracts.Forms;
using FormState.Core.Forms.Definitions;
using FormState.Core.Forms.Values;
using FormState.Core.Localization;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Forms.Submissions;

internal sealed record Submitted(Form Form, SubmissionReceipt Receipt, bool Replayed);

/// <summary>Checks and stores one submission, once for each idempotency key.</summary>
internal sealed class Submitter(
    Database database,
    FormCatalog catalog,
    SubmissionChecker checker,
    SubmissionStore store,
    FileStore files,
    VirusScanner scanner,
    IClock clock
)
{
    private static readonly Problem KeyTaken = ProblemKind.Conflict.Because(
        "A request with this idempotency key is still running. Try again."
    );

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
            : await StoreAsync(published.Form, sent, keyHash, culture, cancel);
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
            var problem = await scanner.CheckAsync(sent.Uploads[use.Id], use.Path, use.Field.Label);
            if (problem is not null)
            {
                return problem;
            }
        }

        var submission = SubmissionIndex.NewEntity(content);
        var key = keyHash is null
            ? null
            : new IdempotencyEntity
            {
                FormKey = form.Key,
                KeyHash = keyHash,
                PayloadHash = IdempotencyKeys.HashPayload(reading.Value, sent),
                Version = form.Version,
            };
        var receipt = await database.WriteAsync(async db =>
        {
            foreach (var use in newFiles)
            {
                await files.AddAsync(db, sent.Uploads[use.Id], form, use.Field, Secrets.New());
            }

            await db.LockFormAsync(form.Key);
            return key is null
                ? await store.AddAsync(db, submission, content)
                : await AddOnceAsync(db, submission, content, key);
        });
        return receipt.Failed ? receipt.Problem : new Submitted(form, receipt.Value, Replayed: false);
    }

    /// <summary>Adds a submission together with its idempotency key, which may replace one that has expired.</summary>
    private async Task<Result<SubmissionReceipt>> AddOnceAsync(
        FormsContext db,
        SubmissionEntity submission,
        CheckedValues content,
        IdempotencyEntity key
    )
    {
        var earlier = await db.IdempotencyKeys.FindAsync(key.FormKey, key.KeyHash);
        if (earlier is not null && IsFresh(earlier))
        {
            return KeyTaken;
        }

        var receipt = await store.AddAsync(db, submission, content);
        key.SubmissionId = submission.Id;
        key.CreatedAt = submission.CreatedAt;
        if (earlier is null)
        {
            db.IdempotencyKeys.Add(key);
        }
        else
        {
            db.Entry(earlier).CurrentValues.SetValues(key);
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
        var reading = sent.ReadAs(form, culture);
        if (reading.Failed || IdempotencyKeys.HashPayload(reading.Value, sent) != used.PayloadHash)
        {
            return ProblemKind.IdempotencyKeyReused.Because(
                "This idempotency key was used for other data. Use a new key for a new submission."
            );
        }

        return new Submitted(form, SubmissionStore.Receipt(form, used.SubmissionId, used.CreatedAt), Replayed: true);
    }

    private bool IsFresh(IdempotencyEntity key) =>
        key.CreatedAt > Microseconds.From(clock.Now() - IdempotencyKeys.Lifetime);
}
