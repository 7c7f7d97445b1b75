using FormState.Api.Admin.Audit;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using FormState.Contracts.Admin;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Admin.Keys;

/// <summary>A setting directly under FormState.</summary>
internal sealed class KeySettings
{
    public const int LeastLength = 24;

    public string? AdminKey { get; set; }

    public string? Configured => string.IsNullOrWhiteSpace(AdminKey) ? null : AdminKey.Trim();
}

/// <summary>Finds keys, and makes sure that there is a first one. Nothing is cached, so a revoked key stops at once on every node.</summary>
internal sealed class KeyRing(Database database, KeySettings settings, IClock clock, IHostApplicationLifetime lifetime, ILogger<KeyRing> logger) : IHostedService, IAsyncDisposable
{
    private volatile bool seeded;
    private Guid? unshownKey;

    public static string NewSecret() => $"fs_{Secrets.New()}";

    public static KeyEntity NewKey(string name, Role role, string secret, Instant now) =>
        new() { Id = Guid.NewGuid(), Name = name, Role = role, Hash = Secrets.Hash(secret), CreatedAt = now };

    public static JsonMap Describe(KeyEntity key) => JsonMap.Of(("name", JsonData.Of(key.Name)), ("role", JsonData.Of(Http.Converters.WireNames.Of(key.Role))));

    public async Task<KeyEntity?> FindAsync(string secret)
    {
        await SeedAsync();
        var hash = Secrets.Hash(secret);
        return await database.ReadAsync(db => db.Keys.AsNoTracking().FirstOrDefaultAsync(key => key.Hash == hash && key.RevokedAt == null));
    }

    public async Task StartAsync(CancellationToken cancellationToken)
    {
        try
        {
            await SeedAsync();
        }
        catch (Exception fault) when (StorageFailures.IsOutage(fault))
        {
            // The first admin request tries again.
            StorageFailures.Log(logger, fault);
        }
    }

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    /// <summary>After a start that failed, as on a taken port, the next one must make and show a first key again.</summary>
    public async ValueTask DisposeAsync()
    {
        if (unshownKey is { } id)
        {
            unshownKey = null;
            await database.WriteAsync(db => db.Keys.Where(key => key.Id == id).ExecuteDeleteAsync());
        }
    }

    private async Task SeedAsync()
    {
        if (seeded)
        {
            return;
        }

        var (secret, now) = (settings.Configured ?? NewSecret(), clock.Now());
        var key = NewKey("admin", Role.Admin, secret, now);
        key.FromSettings = settings.Configured is not null;
        var added = await database.WriteAsync<bool>(async db =>
        {
            await db.LockAsync("keys");
            if (await db.Keys.AnyAsync(other => !key.FromSettings || other.Hash == key.Hash))
            {
                return false;
            }

            // A new configured key replaces the old one, which may be why it was changed.
            var server = new Actor("server", "server", "none", null, now);
            foreach (var old in await db.Keys.Where(other => other.FromSettings && other.RevokedAt == null).ToListAsync())
            {
                old.RevokedAt = now;
                await server.RecordAsync(db, "key.revoked", "key", old.Id.ToString(), before: Describe(old));
            }

            db.Keys.Add(key);
            return true;
        });
        seeded = true;
        if (added.Value && !key.FromSettings)
        {
            unshownKey = key.Id;
            lifetime.ApplicationStarted.Register(() =>
            {
                // Not through the log, which may be shipped elsewhere.
                Console.WriteLine($"Your first admin key, shown only this once: {secret}");
                unshownKey = null;
            });
        }
    }
}
