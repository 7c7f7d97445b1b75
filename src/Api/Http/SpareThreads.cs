namespace FormState.Api.Http;

/// <summary>
/// Gives the thread pool one more thread for each large request. The pool starts with one for each core and adds others
/// slowly, so two long computations would keep every small request waiting for a second.
/// </summary>
internal static class SpareThreads
{
    private const int MaxSpare = 32;

    private static readonly Lock Gate = new();
    private static readonly (int Workers, int Ports) Usual = ReadMinimum();
    private static int largeRequests;

    public static void Add() => Change(1);

    public static void Remove() => Change(-1);

    private static (int Workers, int Ports) ReadMinimum()
    {
        ThreadPool.GetMinThreads(out var workers, out var ports);
        return (workers, ports);
    }

    private static void Change(int by)
    {
        lock (Gate)
        {
            largeRequests += by;
            ThreadPool.SetMinThreads(Usual.Workers + Math.Min(largeRequests, MaxSpare), Usual.Ports);
        }
    }
}
