using FormState.Api.Http;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using FormState.Contracts.Forms;
using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Forms.Definitions;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Forms.Definitions;

/// <summary>A version of a form. Whether it is closed always goes by the current version.</summary>
internal sealed record PublishedForm(Form Form, bool Closed);

/// <summary>
/// Finds published forms. Which version is current is read each time, so every node sees a publish at once.
/// </summary>
internal sealed class FormCatalog(Database database, ServerLimits limits)
{
    private readonly SizedCache<(string Key, int Version), Form> compiled = new(limits.CachedFormBytes);
    private readonly Lock compiling = new();

    // Requests that wait together share one query. It begins after each of them did, so none gets an old answer.
    private readonly Batcher<bool, FormEntity?> currentReads = new(int.MaxValue, async (key, requests) =>
    {
        var form = await database.ReadAsync(
            db => db.Forms.AsNoTracking().FirstOrDefaultAsync(row => row.Key == key),
            CancellationToken.None
        );
        requests.ForEach(request => request.Done.SetResult(form));
    });

    public static Problem Closed { get; } = ProblemKind.Conflict.Because("This form is closed.");

    public Task<Result<PublishedForm>> FindAsync(string key, CancellationToken cancel) =>
        FindAsync(key, version: null, cancel);

    /// <param name="version">Null for the current one.</param>
    public async Task<Result<PublishedForm>> FindAsync(string key, int? version, CancellationToken cancel)
    {
        var current = FormDefinitionValidator.IsKey(key) ? await ReadCurrentAsync(key, cancel) : null;
        if (current is null)
        {
            return ProblemKind.NotFound.Because($"There is no form {Wording.Quote(key)}.");
        }

        if (version < 1 || version > current.Version)
        {
            return ProblemKind.NotFound.Because("This form has no such version.");
        }

        var form = await GetVersionAsync(key, version ?? current.Version, cancel);
        return new PublishedForm(form, current.Closed);
    }

    public async Task<Result<Form>> FindOpenAsync(string key, int? version, CancellationToken cancel)
    {
        var found = await FindAsync(key, version, cancel);
        if (found.Failed)
        {
            return found.Problem;
        }

        return found.Value.Closed ? Closed : found.Value.Form;
    }

    /// <summary>A version that is known to exist.</summary>
    public async ValueTask<Form> GetVersionAsync(string key, int version, CancellationToken cancel)
    {
        if (compiled.TryGet((key, version), out var form))
        {
            return form;
        }

        var stored = await database.ReadAsync(
            db =>
                db.FormVersions.AsNoTracking().SingleAsync(row => row.FormKey == key && row.Version == version, cancel),
            cancel
        );
        return GetOrCompile(stored);
    }

    /// <summary>Every version up to one, the newest first.</summary>
    public async Task<List<Form>> GetVersionsAsync(string key, int upTo, CancellationToken cancel)
    {
        var versions = new List<Form>();
        for (var version = upTo; version >= 1; version--)
        {
            versions.Add(await GetVersionAsync(key, version, cancel));
        }

        return versions;
    }

    private Task<FormEntity?> ReadCurrentAsync(string key, CancellationToken cancel) =>
        currentReads.AddAsync(key, true).WaitAsync(cancel);

    private Form GetOrCompile(FormVersionEntity stored)
    {
        FormDefinition Complete(FormDefinition definition) =>
            definition with
            {
                Key = stored.FormKey,
                Version = stored.Version,
                PublishedAt = stored.PublishedAt,
            };

        // After a restart many requests ask for the same form, and no budget counts the memory of compiling it.
        lock (compiling)
        {
            var key = (stored.FormKey, stored.Version);
            if (compiled.TryGet(key, out var known))
            {
                return known;
            }

            var (form, bytes) = CompiledForms.FromStorage(stored.Definition, Complete, limits);
            compiled.Add(key, form, bytes);
            return form;
        }
    }
}
