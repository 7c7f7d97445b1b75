using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using BenchmarkDotNet.Attributes;
using FormState.Contracts.Validation;
using FormState.Core;
using FormState.Core.Input;
using FormState.Core.Localization;
using FormState.Core.Validation;
using NodaTime;

namespace FormState.Load.Logic;

/// <summary>The rows and rules of requests/validate.json at other sizes, with an in_array rule added.</summary>
[MemoryDiagnoser]
public class ValidationBenchmarks
{
    private static readonly Limits Limits = new();
    private static readonly RunOptions Options = new(default, DateTimeZone.Utc, LocaleCatalog.Unstated);
    private readonly RequestReader<ValidateRequest> reader = new(Limits, new ValidateRequestValidator(Limits));
    private readonly RuleSetCache cache = new(Limits);
    private byte[] body;
    private ValidateRequest request;

    [Params(1_000, 2_000, 20_000)]
    public int Rows { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        var sample = JsonNode.Parse(File.ReadAllText(Repository.PathOf("tests/Load/requests/validate.json")));
        var rows = sample["data"]["variants"].AsArray();
        sample["data"]["variants"] = new JsonArray([
            .. Enumerable
                .Range(0, Rows)
                .Select(index =>
                {
                    var row = rows[index % rows.Count].DeepClone();
                    (row["sku"], row["parent"]) = ($"SKU-{index:00000000}", $"SKU-{Rows - 1 - index:00000000}");
                    return row;
                }),
        ]);
        sample["rules"]["variants.*.parent"] = "in_array:variants.*.sku";
        body = Encoding.UTF8.GetBytes(sample.ToJsonString());
        request = reader.ReadJson(body).Value;
    }

    [Benchmark]
    public object RulesAlone() => Validate(request);

    [Benchmark]
    public int ReadValidateAndWrite()
    {
        using var buffer = new PooledBuffer(4096);
        using (var writer = new Utf8JsonWriter(buffer, JsonFormats.WriterOptions))
        {
            Validate(reader.ReadJson(body).Value).WriteTo(writer);
        }

        return buffer.Written.Length;
    }

    private Contracts.Json.JsonMap Validate(ValidateRequest given) =>
        cache.Get(given).Value.Validate(given.Data, Options, Limits).Value
        ?? throw new InvalidOperationException("The sample must be valid.");
}
