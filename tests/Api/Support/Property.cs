namespace FormState.Api.Tests.Support;

/// <summary>Property tests that try the same inputs on every run. CsCheck's own seed fixes only the first.</summary>
public static class Property
{
    /// <summary>Runs a test on generated inputs. If one fails, CsCheck shrinks it and prints the smallest.</summary>
    public static void Holds<T>(Gen<T> inputs, Action<T> test, int count = 300)
    {
        foreach (var (seed, input) in Generate(inputs, count))
        {
            if (Record.Exception(() => test(input)) is not null)
            {
                inputs.Sample(test, seed: seed, iter: 500, threads: 1);
                throw new InvalidOperationException($"The input of seed {seed} failed once, and then passed.");
            }
        }
    }

    public static async Task HoldsAsync<T>(Gen<T> inputs, Func<T, Task> test, int count)
    {
        foreach (var (seed, input) in Generate(inputs, count))
        {
            if (await Record.ExceptionAsync(() => test(input)) is not null)
            {
                await inputs.SampleAsync(test, seed: seed, iter: 50, threads: 1);
                throw new InvalidOperationException($"The input of seed {seed} failed once, and then passed.");
            }
        }
    }

    private static IEnumerable<(string Seed, T Input)> Generate<T>(Gen<T> inputs, int count)
    {
        var random = new PCG(stream: 1, seed: 2026);
        for (var index = 0; index < count; index++)
        {
            var seed = random.ToString();
            yield return (seed, inputs.Generate(random, null, out _));
        }
    }
}
