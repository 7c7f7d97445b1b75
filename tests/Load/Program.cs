using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using FormState.Load.Hostile;
using FormState.Load.Http;
using FormState.Load.Storage;
using FormState.Load.Support;

namespace FormState.Load;

/// <summary>The benchmarks. docs/performance.md says what each one measures.</summary>
internal static class Program
{
    private static async Task<int> Main(string[] args)
    {
        System.Globalization.CultureInfo.DefaultThreadCurrentCulture = System
            .Globalization
            .CultureInfo
            .InvariantCulture;
        switch (args)
        {
            case ["costly", .. var only]:
                return await Costly.RunAsync(only);
            case ["hostile", "seeds", var first, var count]:
                return await HostileRun.RunAsync(int.Parse(first, null), played => played < int.Parse(count, null));
            case ["hostile", "minutes", var first, var minutes]:
                var hasTime = Clients.For(60 * int.Parse(minutes, null));
                return await HostileRun.RunAsync(int.Parse(first, null), _ => hasTime());
        }

        var run = args switch
        {
            ["throughput", .. var only] => Throughput.RunAsync(only),
            ["floor", var port, var reply] => Floor.RunAsync(port, reply),
            ["soak", .. var minutes] => Soak.RunAsync(minutes is [var given] ? int.Parse(given, null) : 10),
            ["startup"] => Startup.RunAsync(),
            ["overload"] => Overload.RunAsync(),
            ["submissions"] => Submissions.RunAsync(),
            ["webhooks"] => Webhooks.RunAsync(),
            ["neighbours"] => Neighbours.RunAsync(),
            ["lists"] => Lists.RunAsync(),
            ["logic", .. var options] => Task.Run(() => RunLogic(options)),
            _ => null,
        };
        await (
            run
            ?? Console.Error.WriteLineAsync(
                "Name a benchmark: throughput, startup, soak [minutes], overload, costly, hostile, submissions, webhooks, neighbours, lists or logic."
            )
        );
        return run is null ? 2 : 0;
    }

    private static void RunLogic(string[] options)
    {
        var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithWarmupCount(6).WithIterationCount(12);
        var config = DefaultConfig.Instance.AddJob(job).WithArtifactsPath(Repository.PathOf("artifacts/benchmarks"));
        BenchmarkSwitcher
            .FromAssembly(typeof(Program).Assembly)
            .Run(options.Length > 0 ? options : ["--filter", "*"], config);
    }
}
