using FormState.Api.Admin.Audit;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using FormState.Contracts.Admin;
using FormState.Core.Input;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Admin.Keys;

/// <summary>A setting directly under FormState.</summary>
internal sealed class KeySettings
{
    public const int MinLength = 24;

    public string? AdminKey { get; set; }

    public string? Configured => string.IsNullOrWhiteSpace(AdminKey) ? null : AdminKey.Trim();
}

/// <summary>
/// Finds keys, and makes sure that there is a first one. Nothing is cached, so a revoked key stops at once on every
/// node.
/// </summary>
internal sealed class KeyRing(Database database, KeySettings settings, IClock clock) : ISeeder
{
    private volatile bool seeded;

    public static string NewSecret() => $"fs_{Secrets.New()}";

    public static KeyEntity NewKey(string name, Role role, string secret, Instant now) =>
        new()
        {
            Id = Guid.NewGuid(),
            Name = name,
            Role = role,
            Hash = Secrets.Hash(secret),
            CreatedAt = now,
        };

    public static JsonMap Describe(KeyEntity key) =>
        JsonMap.Of(("name", JsonData.Of(key.Name)), ("role", JsonData.Of(WireNames.For(key.Role))));

    public async Task<KeyEntity?> FindAsync(string secret, CancellationToken cancel)
    {
        await SeedAsync();
        var hash = Secrets.Hash(secret);
        return await database.ReadAsync(
            db => db.Keys.AsNoTracking().FirstOrDefaultAsync(key => key.Hash == hash && key.RevokedAt == null, cancel),
            cancel
        );
    }

    public async Task SeedAsync()
    {
        if (seeded)
        {
            return;
        }

        var secret = settings.Configured ?? NewSecret();
        var key = NewKey("admin", Role.Admin, secret, clock.Now());
        key.FromSettings = settings.Configured is not null;
        var added = await database.WriteAsync(db => AddFirstKeyAsync(db, key));
        seeded = true;
        if (added.Value && !key.FromSettings)
        {
            // Not through the log, which may be shipped elsewhere.
            Console.WriteLine($"Your first admin key, shown only this once: {secret}");
        }
    }

    /// <summary>
    /// Adds a configured key that is new, or a generated one where there is none at all. Says whether it did.
    /// </summary>
    private static async Task<Result<bool>> AddFirstKeyAsync(FormsContext db, KeyEntity key)
    {
        await db.LockAsync("keys");
        var isNeedless = key.FromSettings
            ? await db.Keys.AnyAsync(other => other.Hash == key.Hash)
            : await db.Keys.AnyAsync();
        if (isNeedless)
        {
            return false;
        }

        // A new configured key replaces the old one, which may be why it was changed.
        var server = new Actor("server", "server", TraceId: "none", Ip: null, key.CreatedAt);
        foreach (var old in await db.Keys.Where(other => other.FromSettings && other.RevokedAt == null).ToListAsync())
        {
            old.RevokedAt = key.CreatedAt;
            await server.RecordAsync(db, "key.revoked", "key", old.Id.ToString(), before: Describe(old));
        }

        db.Keys.Add(key);
        return true;
    }
}
