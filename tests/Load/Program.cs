using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;

namespace FormState.Load;

/// <summary>The benchmarks. docs/performance.md says what each one measures.</summary>
internal static class Program
{
    private static int Main(string[] args)
    {
        switch (args)
        {
            case ["logic", .. var options]:
                var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithWarmupCount(4).WithIterationCount(10).WithIterationTime(Perfolizer.Horology.TimeInterval.FromMilliseconds(200));
                var config = DefaultConfig.Instance.AddJob(job).WithArtifactsPath(Repository.PathOf("artifacts/benchmarks"));
                BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(options.Length > 0 ? options : ["--filter", "*"], config);
                return 0;
            default:
                Console.Error.WriteLine("Name a benchmark: logic.");
                return 2;
        }
    }
}
