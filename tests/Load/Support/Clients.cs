namespace FormState.Load.Support;

internal static class Clients
{
    /// <summary>Has that many clients call in turn until told to stop, and gives the number of calls.</summary>
    public static async Task<int> Run(int clients, Func<bool> goOn, Func<int, Task> call)
    {
        var calls = 0;
        await Task.WhenAll(
            Enumerable
                .Range(0, clients)
                .Select(_ =>
                    Task.Run(async () =>
                    {
                        while (goOn())
                        {
                            await call(Interlocked.Increment(ref calls));
                        }
                    })
                )
        );
        return calls;
    }

    public static Func<bool> For(double seconds)
    {
        var end = DateTime.UtcNow.AddSeconds(seconds);
        return () => DateTime.UtcNow < end;
    }

    public static double Median(IEnumerable<double> samples)
    {
        var sorted = samples.Order().ToList();
        return sorted[sorted.Count / 2];
    }
}
