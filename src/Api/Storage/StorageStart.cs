namespace FormState.Api.Storage;

/// <summary>What must be in the database before the server is ready.</summary>
internal interface ISeeder
{
    Task SeedAsync();
}

/// <summary>
/// Migrates and seeds the database, and then runs the recurring jobs. The server listens meanwhile, since widgets need
/// none of this. A PostgreSQL that is down, or a disk that is full, is tried again later.
/// </summary>
internal sealed class StorageStart(
    Database database,
    IServiceProvider services,
    IHostApplicationLifetime lifetime,
    ILogger<StorageStart> logger
) : BackgroundService
{
    private static readonly TimeSpan TimeForProbe = TimeSpan.FromSeconds(1);

    private readonly TaskCompletionSource listening = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly TaskCompletionSource attempted = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private RecurringJob[] jobs = [];

    /// <summary>Ends with the first attempt to open the database, whatever its outcome.</summary>
    public Task Attempted => attempted.Task;

    /// <summary>Why it has stopped a server that was already listening.</summary>
    public string? Refusal { get; private set; }

    /// <summary>Most faults of a setup show here, and so stop the server before it listens.</summary>
    public override async Task StartAsync(CancellationToken cancellationToken)
    {
        lifetime.ApplicationStarted.Register(listening.SetResult);
        try
        {
            // SQLite waits for a locked file on the caller's thread.
            var probe = Task.Run(database.ProbeAsync, cancellationToken);
            await Task.WhenAny(probe, Task.Delay(TimeForProbe, cancellationToken));
            if (probe.IsCompleted && !await probe)
            {
                await database.MigratedAsync();
            }
        }
        catch (Exception thrown) when (StorageFault.From(thrown) is { } fault)
        {
            if (!fault.IsOutage)
            {
                throw new StorageSetupException(fault.Cause, thrown);
            }
        }

        await base.StartAsync(cancellationToken);
    }

    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        await base.StopAsync(cancellationToken);
        await Task.WhenAll(jobs.Select(job => job.StopAsync(cancellationToken)));
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        // A start that fails, as on a taken port, must not use up the first key.
        await Task.WhenAny(listening.Task, Task.Delay(Timeout.Infinite, stoppingToken));
        if (!listening.Task.IsCompleted)
        {
            return;
        }

        await OpenAsync();
        attempted.SetResult();
        if (Refusal is not null || stoppingToken.IsCancellationRequested)
        {
            lifetime.StopApplication();
            return;
        }

        jobs = [.. services.GetServices<RecurringJob>()];
        await Task.WhenAll(jobs.Select(job => job.StartAsync(CancellationToken.None)));
    }

    private async Task OpenAsync()
    {
        try
        {
            await database.MigratedAsync();
            foreach (var seeder in services.GetServices<ISeeder>())
            {
                await seeder.SeedAsync();
            }
        }
        catch (Exception thrown)
        {
            var fault = StorageFault.From(thrown);
            if (fault is null || !fault.IsOutage)
            {
                Refusal = fault?.Cause ?? thrown.Message;
                return;
            }

            fault.Log(logger);
        }
    }
}
