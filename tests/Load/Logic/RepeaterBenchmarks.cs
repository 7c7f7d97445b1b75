using BenchmarkDotNet.Attributes;
using FormState.Contracts.Json;
using FormState.Contracts.Repeaters;
using FormState.Core;
using FormState.Core.Widgets.Repeaters;

namespace FormState.Load.Logic;

/// <summary>Duplicates, moves and deletes on 10,000 rows with two generators.</summary>
[MemoryDiagnoser]
public class RepeaterBenchmarks
{
    private static readonly Limits Limits = new();
    private RepeaterState state;
    private RepeaterOperation[] operations;

    [Params(1, 1_000)]
    public int Operations { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        var generators = new Dictionary<string, Generator>
        {
            ["sku"] = new() { Type = GeneratorType.Random },
            ["no"] = new() { Type = GeneratorType.Sequence },
        };
        state = Repeater
            .Mount(
                new RepeaterDefinition
                {
                    Template = JsonMap.Parse("""{"name":""}"""),
                    Generators = generators,
                    Count = 10_000,
                },
                null,
                Limits
            )
            .Value.State;
        RepeaterOp[] kinds = [RepeaterOp.Duplicate, RepeaterOp.Move, RepeaterOp.Delete];
        operations =
        [
            .. Enumerable
                .Range(0, Operations)
                .Select(index => new RepeaterOperation
                {
                    Op = kinds[index % 3],
                    Id = state.Items[index * 9].Id,
                    Index = 9_000 - index,
                }),
        ];
    }

    [Benchmark]
    public int Mutate() => Repeater.Mutate(state, operations, Limits).Value.Count;
}
