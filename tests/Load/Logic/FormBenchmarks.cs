using System.Text;
using BenchmarkDotNet.Attributes;
using FormState.Contracts.Forms;
using FormState.Core;
using FormState.Core.Forms;
using FormState.Core.Forms.Definitions;
using FormState.Core.Input;
using FormState.Core.Localization;

namespace FormState.Load.Logic;

/// <summary>
/// A form of 100 fields with 20 conditions and 10 calculations, and examples/order.json with many lines.
/// </summary>
[MemoryDiagnoser]
public class FormBenchmarks
{
    private static readonly Limits Limits = new();
    private static readonly RequestCulture Culture = new(LocaleCatalog.Unstated, default);
    private readonly RequestReader<EvaluateRequest> reader = new(Limits, new EvaluateRequestValidator());
    private readonly FormEvaluator evaluator = new(Limits);
    private readonly Dictionary<int, EvaluateFormRequest> ordersByLines = [];
    private byte[] body;
    private EvaluateRequest request;
    private Form hundredFields;
    private Form order;

    [GlobalSetup]
    public void Prepare()
    {
        var fields = string.Join(',', Enumerable.Range(0, 100).Select(FieldAt));
        var values = string.Join(',', Enumerable.Range(0, 90).Select(index => $"\"f{index}\":\"{index + 10}\""));
        body = Encoding.UTF8.GetBytes(
            $$"""{"definition":{"title":"Hundred","steps":[{"key":"only","fields":[{{fields}}]}]},"values":{ {{values}} } }"""
        );
        request = reader.ReadJson(body).Value;
        hundredFields = FormCompiler.Compile(request.Definition, Limits);

        var definition = File.ReadAllText(Repository.PathOf("examples/order.json"))
            .Replace("\"maxItems\": 20", "\"maxItems\": 20000");
        order = FormCompiler.Compile(JsonFormats.Deserialize<FormDefinition>(definition), Limits);
        foreach (var count in new[] { 100, 1_000, 10_000 })
        {
            var lines = string.Join(',', Enumerable.Repeat("""{"seed":"basil","packets":3}""", count));
            ordersByLines[count] = JsonFormats.Deserialize<EvaluateFormRequest>(
                $$"""{"values":{"email":"ada@example.com","lines":[{{lines}}]} }"""
            );
        }
    }

    [Benchmark]
    public object HundredFields() => Valid(evaluator.Evaluate(hundredFields, request, Culture));

    [Benchmark]
    public object HundredFieldsFromJsonToJson() =>
        JsonFormats.Serialize(Valid(evaluator.Evaluate(reader.ReadJson(body).Value, Culture)));

    [Benchmark]
    [Arguments(100)]
    [Arguments(1_000)]
    [Arguments(10_000)]
    public object Order(int lines) => Valid(evaluator.Evaluate(order, ordersByLines[lines], Culture));

    private static Evaluation Valid(Result<Evaluation> result) =>
        result.Value is { Valid: true } evaluation
            ? evaluation
            : throw new InvalidOperationException("The sample must be valid.");

    private static string FieldAt(int index) =>
        index switch
        {
            < 30 => $$"""{"name":"f{{index}}","type":"number","rules":"required|min:1"}""",
            < 70 => $$"""{"name":"f{{index}}","type":"text","rules":"required|max:50"}""",
            < 90 =>
                $$"""{"name":"f{{index}}","type":"text","visibleWhen":{"logic":{"and":[{">":[{"var":"f{{index - 70}}"},15]},{"var":"f30"}]} } }""",
            _ =>
                $$"""{"name":"f{{index}}","type":"number","calculate":{"round":[{"*":[{"var":"f{{index - 90}}"},{"var":"f20"},1.19]},2]} }""",
        };
}
