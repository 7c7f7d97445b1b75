using FormState.Api.Forms.Definitions;
using FormState.Api.Forms.Files;
using FormState.Api.Forms.Values;
using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Api.Localization;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using FormState.Contracts.Forms;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Forms.Submissions;

internal sealed record Submitted(Form Form, SubmissionReceipt Receipt, bool Replayed);

/// <summary>Checks and stores one submission, once for each idempotency key.</summary>
internal sealed class Submitter(
    Database database, FormCatalog catalog, SubmissionChecker checker, SubmissionStore store, FileStore files, VirusScanner scanner, IClock clock, Limits limits)
{
    private static readonly Problem KeyTaken = ErrorKind.Conflict.Because("A request with this idempotency key is still running. Try again.");

    public Result<FormReading> Read(Form form, SentForm sent) => FormReading.Of(form, sent.Data, limits, useDefaults: true, sent.Uploads.ContainsKey);

    public async Task<Result<Submitted>> SubmitAsync(Form form, bool closed, SentForm sent, string? idempotencyKey, Viewer viewer)
    {
        var keyHash = idempotencyKey is null ? null : Secrets.Hash(idempotencyKey);
        var outcome = closed ? FormCatalog.Closed : await StoreAsync(form, sent, keyHash, viewer);
        // A repeat fails in many ways: its key is taken, its files are used, the form has closed or changed. Its first reply still stands.
        return outcome.Failed && keyHash is not null && await ReplayAsync(form.Key, sent, keyHash) is { } first ? first : outcome;
    }

    /// <summary>The same for every spelling of the same fields, with files standing as their content.</summary>
    private static string PayloadHash(FormReading reading, SentForm sent)
    {
        JsonData WithHashes(JsonData data) => data is JsonContainer container ? container.Map(WithHashes)
            : sent.Uploads.TryGetValue(data.AsString ?? "", out var upload) ? JsonData.Of(upload.Hash)
            : data;
        return Secrets.Hash(JsonMerge.Sorted(WithHashes(reading.ToStored(reading.Data))).ToString());
    }

    private async Task<Result<Submitted>> StoreAsync(Form form, SentForm sent, string? keyHash, Viewer viewer)
    {
        var reading = Read(form, sent);
        var check = reading.Failed ? reading.Problem : await checker.CheckAsync(reading.Value, viewer, uploads: sent.Uploads);
        if (check.Failed)
        {
            return check.Problem;
        }

        var content = check.Value;
        var inline = reading.Value!.FileIds.Where(use => content.Files.ContainsKey(use.Id) && sent.Uploads.ContainsKey(use.Id)).ToList();
        foreach (var (field, path, id) in inline)
        {
            if (await scanner.RefuseAsync(sent.Uploads[id], path, field.Label) is { } infected)
            {
                return infected;
            }
        }

        var (submission, payloadHash) = (SubmissionIndex.NewEntity(content), keyHash is null ? "" : PayloadHash(reading.Value, sent));
        var receipt = await database.WriteAsync(async db =>
        {
            foreach (var (field, _, id) in inline)
            {
                await files.AddAsync(db, sent.Uploads[id], form, field, Secrets.New());
            }

            await db.LockFormAsync(form.Key);
            var used = keyHash is null ? null : await db.IdempotencyKeys.FindAsync(form.Key, keyHash);
            var added = used is not null && IsFresh(used) ? KeyTaken : await store.AddAsync(db, submission, content);
            if (!added.Failed && keyHash is not null)
            {
                used ??= db.IdempotencyKeys.Add(new IdempotencyEntity { FormKey = form.Key, KeyHash = keyHash, PayloadHash = payloadHash }).Entity;
                (used.PayloadHash, used.Version, used.SubmissionId, used.CreatedAt) = (payloadHash, form.Version, submission.Id, submission.CreatedAt);
            }

            return added;
        });
        return receipt.Select(stored => new Submitted(form, stored, Replayed: false));
    }

    private async Task<Result<Submitted>?> ReplayAsync(string formKey, SentForm sent, string keyHash)
    {
        var used = await database.ReadAsync(db => db.IdempotencyKeys.AsNoTracking().FirstOrDefaultAsync(key => key.FormKey == formKey && key.KeyHash == keyHash));
        if (used is null || !IsFresh(used))
        {
            return null;
        }

        var form = await catalog.VersionAsync(formKey, used.Version);
        return Read(form, sent).Value is { } reading && PayloadHash(reading, sent) == used.PayloadHash
            ? (Result<Submitted>)new Submitted(form, SubmissionStore.Receipt(form, used.SubmissionId, used.CreatedAt), Replayed: true)
            : ErrorKind.IdempotencyKeyReused.Because("This idempotency key was used for other data. Use a new key for a new submission.");
    }

    private bool IsFresh(IdempotencyEntity key) => key.CreatedAt > Microseconds.Of(clock.Now() - SubmissionStore.KeyLifetime);
}
