using System.Diagnostics.CodeAnalysis;

/// <summary>
/// Runs inside a server that <see cref="FormState.Load.Hostile.MeteredServer"/> has started, and answers questions on
/// standard input. From outside, CPU time is known only to 10 ms, and the live heap not at all.
/// </summary>
[SuppressMessage("Design", "CA1050", Justification = "The runtime looks for this name outside any namespace.")]
internal static class StartupHook
{
    public const string Prefix = "probe ";

    public static void Initialize() => new Thread(Answer) { IsBackground = true }.Start();

    private static void Answer()
    {
        while (Console.ReadLine() is { } question)
        {
            var answer =
                question == "heap"
                    ? GC.GetTotalMemory(forceFullCollection: true)
                    : Environment.CpuUsage.TotalTime.Ticks;
            Console.WriteLine(FormattableString.Invariant($"{Prefix}{answer}"));
        }
    }
}
