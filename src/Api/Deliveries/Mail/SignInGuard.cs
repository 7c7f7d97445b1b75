using FormState.Api.Storage;

namespace FormState.Api.Deliveries.Mail;

/// <summary>
/// Pauses all of this node's mail after the mail server has refused a sign-in. Providers lock an account, or ban an
/// address, after a few of those.
/// </summary>
internal sealed partial class SignInGuard(IClock clock, ILogger<SignInGuard> logger) : IDisposable
{
    private const string Cause = "The mail server refused the user or password in FormState__Smtp.";

    private static readonly Duration FirstPause = Duration.FromSeconds(30);
    private static readonly Duration LongestPause = Duration.FromMinutes(15);

    private readonly SemaphoreSlim oneAtATime = new(1);
    private readonly Lock gate = new();
    private volatile bool hasWorked;
    private Duration nextPause = FirstPause;
    private Instant pausedUntil = Instant.MinValue;

    /// <summary>The failure that any mail gets now. Null unless mail is paused.</summary>
    private Failure? Paused
    {
        get
        {
            lock (gate)
            {
                return pausedUntil > clock.Now() ? new Failure(Cause) { PauseUntil = pausedUntil } : null;
            }
        }
    }

    /// <summary>Until a sign-in has worked, one runs at a time, so that ten waiting mails make one refusal.</summary>
    /// <param name="signIn">Gives null where it worked.</param>
    public async Task<Failure?> SignInAsync(Func<Task<Failure?>> signIn, CancellationToken stopping)
    {
        if (hasWorked)
        {
            return await signIn();
        }

        await oneAtATime.WaitAsync(stopping);
        try
        {
            var failure = Paused ?? await signIn();
            hasWorked = failure is null;
            return failure;
        }
        finally
        {
            oneAtATime.Release();
        }
    }

    public Failure NoteRefusal()
    {
        lock (gate)
        {
            // Mails that were under way together count as one refusal.
            if (pausedUntil <= clock.Now())
            {
                pausedUntil = clock.Now() + nextPause;
                LogPause(logger, Cause, nextPause.TotalSeconds);
                nextPause = Duration.Min(2 * nextPause, LongestPause);
            }

            hasWorked = false;
            return new Failure(Cause) { PauseUntil = pausedUntil };
        }
    }

    /// <summary>Ends the pause, after a mail has gone out or when an admin asks for a retry.</summary>
    public void Reset()
    {
        lock (gate)
        {
            pausedUntil = Instant.MinValue;
            nextPause = FirstPause;
        }
    }

    public void Dispose() => oneAtATime.Dispose();

    [LoggerMessage(LogLevel.Error, "{Cause} All mail is paused for {Seconds} seconds")]
    private static partial void LogPause(ILogger logger, string cause, double seconds);
}
