using BitFaster.Caching.Lru;
using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Api.Storage;
using FormState.Contracts.Forms;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Forms.Definitions;

/// <summary>Finds published forms. Which version is current is read each time, so every node sees a publish at once.</summary>
internal sealed class FormCatalog(Database database, FormCompiler compiler)
{
    private readonly FastConcurrentLru<(string, int), Form> compiled = new(256);

    public static Problem Closed { get; } = ErrorKind.Conflict.Because("This form is closed.");

    /// <summary>The current version, or an earlier one. Whether the form is closed always goes by the current.</summary>
    public async Task<Result<(Form Form, bool Closed)>> FindAsync(string key, int? version = null)
    {
        var current = FormDefinitionValidator.IsKey(key)
            ? await database.ReadAsync(db => db.Forms.Where(form => form.Key == key).Select(form => new { form.Version, form.Closed }).FirstOrDefaultAsync())
            : null;
        return current is null ? ErrorKind.NotFound.Because($"There is no form {Wording.Quote(key)}.")
            : version < 1 || version > current.Version ? ErrorKind.NotFound.Because("This form has no such version.")
            : (await VersionAsync(key, version ?? current.Version), current.Closed);
    }

    public async Task<Result<Form>> FindOpenAsync(string key, int? version = null) =>
        (await FindAsync(key, version)).Then(found => found.Closed ? Closed : (Result<Form>)found.Form);

    /// <summary>A version that is known to exist.</summary>
    public async ValueTask<Form> VersionAsync(string key, int version)
    {
        if (!compiled.TryGet((key, version), out var form))
        {
            var stored = await database.ReadAsync(db => db.FormVersions.AsNoTracking().SingleAsync(row => row.FormKey == key && row.Version == version));
            form = Compile(key, version, stored.Definition, stored.PublishedAt);
            compiled.AddOrUpdate((key, version), form);
        }

        return form;
    }

    /// <summary>Every version up to one, the newest first, in one query.</summary>
    public async Task<List<Form>> VersionsAsync(string key, int upTo)
    {
        var stored = await database.ReadAsync(db => db.FormVersions.AsNoTracking().Where(row => row.FormKey == key && row.Version <= upTo).OrderByDescending(row => row.Version).ToListAsync());
        return stored.ConvertAll(row => compiled.GetOrAdd((key, row.Version), _ => Compile(key, row.Version, row.Definition, row.PublishedAt)));
    }

    private Form Compile(string key, int version, string json, Instant publishedAt) =>
        compiler.CompilePublished(JsonFormats.Deserialize<FormDefinition>(json) with { Key = key, Version = version, PublishedAt = publishedAt });
}
