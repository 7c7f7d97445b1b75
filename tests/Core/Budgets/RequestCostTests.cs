using FormState.Contracts.Calendars;
using FormState.Contracts.Forms;
using FormState.Contracts.Validation;
using FormState.Core.Input;
using static FormState.Api.Tests.Support.CostlyRequests;

namespace FormState.Core.Tests.Budgets;

/// <summary>What whole requests cost, in process.</summary>
public class RequestCostTests
{
    [Theory]
    [InlineData("deep-stars", "nests")]
    [InlineData("long-path", "steps")]
    [InlineData("near-typos", "(WorkSteps)")]
    [InlineData("nested-mounts", "limit")]
    [InlineData("rows-times-fields", "(WorkSteps)")]
    [InlineData("markdown", "(WorkSteps)")]
    [InlineData("holiday-years", "(WorkSteps)")]
    [InlineData("far-count", "(WorkSteps)")]
    [InlineData("wide-classes", "(WorkSteps)")]
    [InlineData("nested-groups", "(WorkSteps)")]
    [InlineData("throwing-rules", "(WorkSteps)")]
    [InlineData("backtracking", "Patterns took longer")]
    [InlineData("empty-loops", "Patterns took longer")]
    public void A_costly_request_is_refused_with_its_limit(string name, string cause)
    {
        var (path, body) = Stateless[name]();

        var problem = Send(Engine, path, body);

        Assert.Equal(ProblemKind.InvalidRequest, problem?.Kind);
        Assert.Contains(cause, problem.Message);
    }

    [Theory]
    [InlineData(
        "/v1/evaluate",
        """{"definition":{"title":"SALT","steps":[{"key":"a","fields":[{"name":"a","type":"text","rules":["regex:/a+/"]}]}]}}"""
    )]
    [InlineData("/v1/validate", """{"data":{},"rules":{"SALT":"regex:/a+/|max:3"}}""")]
    [InlineData(
        "/v1/calendars/grid",
        """{"month":"7026-01","holidays":["LU"],"recurringDays":[{"category":"SALT","rule":"FREQ=DAILY;COUNT=7777","start":"7020-01-01"}]}"""
    )]
    public void A_cache_does_not_change_whether_a_request_fits(string path, string template)
    {
        var body = template.Replace("SALT", $"s{Guid.NewGuid():N}");
        var inputSteps = 10L * body.Length;

        // An engine's own caches are empty at its first request, and filled at its second.
        for (var steps = 1L; steps < 100 * inputSteps; steps += 1 + (steps / 3))
        {
            var engine = EngineWith(new Limits { WorkSteps = steps });
            Assert.Equal(Send(engine, path, body)?.Message, Send(engine, path, body)?.Message);
        }

        Assert.Null(Send(Engine, path, body));
    }

    [Fact]
    public void A_form_as_large_as_any_real_one_needs_a_fraction_of_the_budget()
    {
        var fields = Each(714, index =>
            Field(
                $"f{index}",
                index % 3 == 0 ? "select" : "text",
                $$"""
                "label":"Question {{index}}","required":true,{{(
                    index % 3 == 0 ? "\"options\":[{\"value\":\"a\"},{\"value\":\"b\"}]" : "\"rules\":[\"regex:/^[a-z]+$/\",\"max:50\"]"
                )}}
                {{(index == 0 ? "" : """, "visibleWhen":{"logic":{"==":[{"var":"f0"},"a"]}}""")}}
                """
            )
        );
        var values = Each(714, index => $"\"f{index}\":\"a\"");
        var engine = EngineWith(new Limits { WorkSteps = 1 });

        // With no steps of its own, the request has only those that its bytes bring.
        var problem = Send(
            engine,
            "/v1/evaluate",
            $$"""{"definition":{{Definition(fields)}},"values":{ {{values}} } }"""
        );

        Assert.Null(problem?.Message);
    }

    [Fact]
    public void The_limit_of_memory_is_named()
    {
        var (path, body) = Stateless["rows-times-fields"]();

        var problem = Send(EngineWith(new Limits { WorkBytes = 1 << 20 }), path, body);

        Assert.Contains("1 MiB (WorkBytes)", problem.Message);
    }

    private static Problem Send(FormEngine engine, string path, string body) =>
        path switch
        {
            "/v1/evaluate" => engine.Evaluate(JsonFormats.Deserialize<EvaluateRequest>(body)).Problem,
            "/v1/validate" => engine.Validate(JsonFormats.Deserialize<ValidateRequest>(body)).Problem,
            _ => engine.CalendarGrid(JsonFormats.Deserialize<CalendarState>(body)).Problem,
        };
}
