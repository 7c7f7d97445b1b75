using FormState.Contracts.Forms;
using static FormState.Core.Tests.Forms.Evaluations;

namespace FormState.Core.Tests.Forms;

/// <summary>Today is 2026-04-15.</summary>
public class LogicTests
{
    private const string Fields = """
{"name":"a","type":"number"},{"name":"empty","type":"number"},{"name":"word","type":"text"},{"name":"tick","type":"checkbox"},
{"name":"unseen","type":"number","visibleWhen":{"logic":false}},{"name":"guest.age","type":"number"},{"name":"stay","type":"dateRange"},
{"name":"tags","type":"multiselect","options":["x","y"]},{"name":"pairs","type":"keyValue"},
{"name":"rooms","type":"repeater","fields":[{"name":"beds","type":"number"},{"name":"size.width","type":"number"},
  {"name":"guests","type":"repeater","fields":[{"name":"age","type":"number"}]}]}
""";

    private const string Values = """
{"a":"0.1","word":"a😀bc","tick":"on","unseen":5,"guest":{"age":40},"stay":{"start":"2026-02-27","end":"2026-03-02"},"tags":["y"],"pairs":{"a.b":"7"},
 "rooms":[{"beds":2,"size":{"width":3},"guests":[{"age":1},{"age":2}]},{"guests":[{"age":4}]},{"beds":5}]}
""";

    private const string Forty =
        "[0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,32,33,34,35,36,37,38,39]";

    [Theory]
    [InlineData("""{"+":[{"var":"a"},0.2]}""", "0.3")]
    [InlineData("""{"*":[1.10,"1.10"]}""", "1.21")]
    [InlineData("""{"-":{"var":"guest.age"}}""", "-40")]
    [InlineData("""{"%":[-7,3]}""", "-1")]
    [InlineData("""{"*":[{"var":"tick"},10]}""", "10")]
    [InlineData("""{"+":[{"var":"empty"},1]}""", "null")]
    [InlineData("""{"+":[{"var":"unseen"},1]}""", "null")]
    [InlineData("""{"+":[{"var":["unseen",2]},1]}""", "3")]
    [InlineData("""{"+":[{"var":"word"},1]}""", "null")]
    [InlineData("""{"/":[1,0]}""", "null")]
    [InlineData("""{"%":[1,0]}""", "null")]
    [InlineData("""{"*":[1e20,1e20]}""", "null")]
    [InlineData("""{"max":[1,{"var":"empty"}]}""", "null")]
    [InlineData("""{"max":{"var":"rooms.*.guests.*.age"}}""", "4")]
    [InlineData("""{"sum":{"var":"rooms.*.beds"}}""", "7")]
    [InlineData("""{"sum":{"var":"rooms.*.guests.*.age"}}""", "7")]
    [InlineData("""{"sum":{"var":"empty"}}""", "0")]
    [InlineData("""{"var":"rooms.0.size.width"}""", "3")]
    [InlineData("""{"var":"rooms.length"}""", "3")]
    [InlineData("""{"var":"word.length"}""", "5")]
    [InlineData("""{"var":"unseen.length"}""", "0")]
    [InlineData("""{"var":"pairs.a.b"}""", "7")]
    [InlineData("""{"round":[2.345,2]}""", "2.35")]
    [InlineData("""{"round":[-2.5]}""", "-3")]
    [InlineData("""{"round":[39.8,2]}""", "39.80")]
    [InlineData("""{"round":[1250,-2]}""", "1300")]
    [InlineData("""{"days":[{"var":"stay.start"},{"var":"stay.end"}]}""", "3")]
    [InlineData("""{"days":[{"today":[]},"2026-04-14"]}""", "-1")]
    [InlineData("""{"days":[{"var":"empty"},"2026-04-14"]}""", "null")]
    [InlineData("""{"sum":{"map":[{"var":"rooms"},{"*":[{"var":"beds"},{"var":"a"}]}]}}""", "0.7")]
    [InlineData("""{"sum":{"map":[{"filter":[{"var":"rooms"},{"var":"beds"}]},{"var":"size.width"}]}}""", "3")]
    [InlineData(
        """{"reduce":[{"var":"rooms"},{"+":[{"var":"accumulator"},{"sum":{"var":"current.guests.*.age"}}]},0]}""",
        "7"
    )]
    [InlineData("""{"sum":{"map":[[{"n":1,"m":2},{"n":3,"m":4}],{"var":"m"}]}}""", "6")]
    public void A_calculation_gives_an_exact_number_or_none(string logic, string expected) =>
        Assert.Equal(expected, Calculate("number", logic).At("values.result"));

    [Theory]
    [InlineData("text", """{"cat":[{"var":"word"},{"var":"empty"},1.50,true]}""", "a😀bc1.5true")]
    [InlineData("text", """{"substr":[{"var":"word"},1,-1]}""", "😀b")]
    [InlineData("text", """{">":[2,1]}""", "true")]
    [InlineData("text", """{"cat":{"missing":["a","empty","unseen"]}}""", "empty,unseen")]
    [InlineData("text", """{"cat":{"missing":{"if":[{"var":"tick"},["empty"],[]]}}}""", "empty")]
    [InlineData("text", """{"cat":{"missing_some":[2,["a","empty"]]}}""", "empty")]
    [InlineData("checkbox", """{"missing_some":[1,["a","empty"]]}""", "false")]
    [InlineData("checkbox", """{"in":["y",{"var":"tags"}]}""", "true")]
    [InlineData("checkbox", """{"==":[{"var":"a"},"0.10"]}""", "true")]
    [InlineData("checkbox", """{"===":[{"var":"a"},"0.1"]}""", "false")]
    [InlineData("checkbox", """{"==":[{"var":"empty"},0]}""", "false")]
    [InlineData("checkbox", """{"<":["2026-01-01",{"var":"stay.end"},{"today":[]}]}""", "true")]
    [InlineData("checkbox", """{"all":[[],true]}""", "false")]
    [InlineData("date", """{"today":[]}""", "2026-04-15")]
    public void A_result_is_read_as_its_fields_type(string type, string logic, string expected) =>
        Assert.Equal(expected, Calculate(type, logic).At("values.result"));

    [Theory]
    [InlineData("""{"var":"wrod"}""", "word")]
    [InlineData("""{"var":"rooms.*.bed"}""", "no field")]
    [InlineData("""{"var":"stay.middle"}""", "no field")]
    [InlineData("""{"var":""}""", "no field")]
    [InlineData("""{"map":[{"var":"rooms"},{"var":"bed"}]}""", "no field")]
    [InlineData("""{"missing":["nothing"]}""", "no field")]
    [InlineData("""{"var":{"cat":["a"]}}""", "as text")]
    [InlineData("""{"log":1}""", "not an operation")]
    [InlineData("""{"method":["a","b"]}""", "not an operation")]
    [InlineData("""{"/":[1]}""", "at least 2")]
    [InlineData("""{"+":[1e40]}""", "beyond")]
    [InlineData("""{"var":"result"}""", "itself")]
    public void Logic_that_cannot_work_is_refused_at_its_place(string logic, string message) =>
        Calculate("number", logic).IsInvalidAt("definition.steps.0.fields.10.calculate", message);

    [Theory]
    [InlineData($$"""{"reduce":[{{Forty}},{"cat":[{"var":"accumulator"},{"var":"accumulator"}]},"ab"]}""")]
    [InlineData($$"""{"reduce":[{{Forty}},{"merge":[{"var":"accumulator"},{"var":"accumulator"}]},[1]]}""")]
    [InlineData(
        $$"""{"map":[{{Forty}},{"map":[{"merge":[{"var":""},{{Forty}}]},{"map":[{"merge":[{"var":""},{{Forty}}]},{"map":[{"merge":[{"var":""},{{Forty}}]},{"var":""}]}]}]}]}"""
    )]
    public void Work_is_limited(string logic) =>
        Calculate("text", logic).IsInvalidAt("definition.steps.0.fields.10.calculate", "2,000,000 steps");

    [Fact]
    public void Slow_operations_draw_more_from_the_requests_budget() =>
        Calculate("text", $$"""{"cat":{"reduce":[{{Forty}},[{"var":"accumulator"},{"var":"accumulator"}],1]} }""")
            .IsInvalidAt("definition.steps.0.fields.10.calculate", "(WorkSteps)");

    [Fact]
    public void A_row_sees_its_own_fields_first_in_any_order()
    {
        var evaluation = Evaluate(
            """
{"name":"n","type":"number"},{"name":"rows","type":"repeater","fields":[
  {"name":"share","type":"number","calculate":{"/":[{"var":"n"},{"var":"total"}]}},{"name":"n","type":"number"},
  {"name":"why","type":"text","required":true,"visibleWhen":{"logic":{">":[{"var":"share"},0.5]}}}]},
{"name":"total","type":"number","calculate":{"reduce":[{"var":"rows"},{"+":[{"var":"accumulator"},{"var":"current.n"}]},0]}}
""",
            """{"n":100,"rows":[{"n":1,"share":9},{"n":3}]}"""
        );

        Assert.Equal("0.25 0.75", evaluation.At("values.rows.*.share"));
        Assert.Equal("rows.0.why", evaluation.At("hiddenFields.*"));
        Assert.Equal("rows.1.why", evaluation.At("violations.*.path"));
    }

    [Fact]
    public void What_is_the_same_for_every_row_is_worked_out_once()
    {
        var rows = string.Join(',', Enumerable.Repeat("""{"n":1}""", 5_000));

        // Summed again for each row, this would take 25 million steps.
        var evaluation = Evaluate(
            """
{"name":"rows","type":"repeater","fields":[{"name":"n","type":"number"},
  {"name":"share","type":"number","calculate":{"/":[{"var":"n"},{"sum":{"var":"rows.*.n"}}]}}]}
""",
            $$"""{"rows":[{{rows}}]}"""
        );

        Assert.Equal("0.0002", evaluation.At("values.rows.4999.share"));
    }

    [Fact]
    public void A_circle_is_named_where_it_runs_and_not_where_it_is_only_used()
    {
        var evaluation = EvaluateSteps(
            """
{"key":"one","fields":[{"name":"user","type":"number","calculate":{"var":"a"}},{"name":"a","type":"number","calculate":{"var":"b"}}]},
{"key":"two","visibleWhen":{"logic":{"var":"a"}},"fields":[{"name":"b","type":"number"}]}
"""
        );

        Assert.Equal(
            ["definition.steps.0.fields.1.calculate", "definition.steps.1.visibleWhen.logic"],
            evaluation.Problem.Violations.Select(violation => violation.Path)
        );
    }

    [Fact]
    public void A_chain_too_deep_for_the_stack_is_refused()
    {
        var deep = string.Concat(Enumerable.Repeat("""{"-":""", 50));
        var chain = Enumerable
            .Range(0, 999)
            .Select(index =>
                $$"""{"name":"f{{index}}","type":"number","calculate":{{deep}}{"var":"f{{index + 1}}"}{{new string('}', 50)}}}"""
            );
        var fields = string.Join(',', chain.Append("""{"name":"f999","type":"number"}"""));
        Result<Evaluation> evaluation = default;

        var thread = new Thread(() => evaluation = Evaluate(fields), maxStackSize: 1 << 20);
        thread.Start();
        thread.Join();

        Assert.Contains("nests deeper than the limit", evaluation.Problem.Message);
    }

    private static Result<Evaluation> Calculate(string type, string logic) =>
        Evaluate($$"""{{Fields}},{"name":"result","type":"{{type}}","calculate":{{logic}}}""", Values);
}
