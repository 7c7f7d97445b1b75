namespace FormState.Api.Http.Input;

/// <summary>Lets an upload take as long as it needs, provided that it keeps moving.</summary>
internal sealed class StallTimer(TimeSpan timeout) : IDisposable
{
    private readonly CancellationTokenSource source = new();

    /// <summary>A token for the next read.</summary>
    public CancellationToken Restart()
    {
        source.CancelAfter(timeout);
        return source.Token;
    }

    public void Dispose() => source.Dispose();
}
