namespace FormState.Api.Storage;

/// <summary>Background work that is repeated after a pause, and outlives any failure.</summary>
internal abstract partial class RecurringJob(TimeSpan pause, ILogger logger) : BackgroundService
{
    private readonly SemaphoreSlim wakeUp = new(0);

    /// <summary>Ends the pause now. Many calls during one run make one more run.</summary>
    public void Wake()
    {
        if (wakeUp.CurrentCount == 0)
        {
            wakeUp.Release();
        }
    }

    public abstract Task RunOnceAsync(CancellationToken stopping);

    protected sealed override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        var wasDown = false;
        while (!stoppingToken.IsCancellationRequested)
        {
            try
            {
                await RunOnceAsync(stoppingToken);
                wasDown = false;
            }
            catch (Exception) when (stoppingToken.IsCancellationRequested)
            {
                return;
            }
            catch (Exception thrown) when (StorageFault.From(thrown) is { } fault)
            {
                // Once for each outage, not once for each try.
                if (!wasDown)
                {
                    fault.Log(logger);
                }

                wasDown = true;
            }
            catch (Exception bug)
            {
                LogBug(logger, bug);
            }

            // After a start that failed, the host would log a cancellation as a crash.
            Task pausing = wakeUp.WaitAsync(pause, stoppingToken);
            await pausing.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    [LoggerMessage(LogLevel.Error, "A background job failed")]
    protected static partial void LogBug(ILogger logger, Exception fault);
}
