using FormState.Api.Tests.Compatibility;

namespace FormState.Api.Tests.Documentation;

/// <summary>The document's bounds and defaults come from attributes. These hold them to what the routes do.</summary>
public sealed class BoundsAndDefaultsTests() : StoredFormTest(Provider.Sqlite)
{
    private const string Rows = """ "items":[{"id":"a"},{"id":"b"}] """;
    private const string EachOperation =
        """[{"op":"add"},{"op":"duplicate","id":"a"},{"op":"move","id":"a","index":1},{"op":"delete","id":"b"}]""";

    // For each schema, a request in which @ stands for the member that is tried. A member may have its own.
    private static readonly Dictionary<string, (string Url, string Json)> Requests = new()
    {
        ["CalendarState"] = (
            "/v1/calendars/mutate",
            """{"state":{@,"month":"2026-04","startDay":0},"operations":[{"op":"next"},{"op":"select","date":"2026-05-04"}]}"""
        ),
        ["CalendarState.startDay"] = ("/v1/calendars/grid", "{@}"),
        ["CalendarState.rangeUnit"] = (
            "/v1/calendars/grid",
            """{@,"mode":"range","maxRange":3,"selection":{"start":"2026-04-10"}}"""
        ),
        ["ResolveRangeRequest"] = ("/v1/date-ranges/resolve", """{@,"preset":"thisYear"}"""),
        ["MountRepeaterRequest"] = ("/v1/repeaters/mount", "{@}"),
        ["RepeaterDefinition"] = ("/v1/repeaters/mount", """{"children":{"sizes":{@}}}"""),
        ["RepeaterState"] = ("/v1/repeaters/mutate", $$"""{"state":{@,{{Rows}}},"operations":{{EachOperation}}}"""),
        ["Generator"] = ("/v1/repeaters/mount", """{"generators":{"n":{@,"type":"sequence"}}}"""),
        ["Generator.length"] = (
            "/v1/repeaters/mount",
            """{"generators":{"sku":{@,"type":"random","prefix":"SKU-"}}}"""
        ),
        ["KeyValueRequest"] = ("/v1/key-values/normalize", """{@,"rows":[]}"""),
        ["KeyValueRequest.allowEmptyValues"] = ("/v1/key-values/normalize", """{@,"entries":{"a":""}}"""),
        ["KeyValueRequest.preventDuplicateKeys"] = (
            "/v1/key-values/normalize",
            """{@,"rows":[{"key":"a"},{"key":"a"}]}"""
        ),
        ["ProgressRequest"] = ("/v1/progress/normalize", "{@}"),
        ["SliderState"] = ("/v1/sliders/normalize", """{@,"values":[0,0]}"""),
        ["PipSettings"] = ("/v1/sliders/normalize", """{"values":[5],"pips":{@,"mode":"range"}}"""),
        ["PipSettings.count"] = ("/v1/sliders/normalize", """{"values":[5],"pips":{@,"mode":"count"}}"""),
        ["SliderFormat"] = ("/v1/sliders/normalize", """{"values":[5],"format":{@}}"""),
        ["FormDefinition"] = (
            "/v1/evaluate",
            $$"""{"definition":{{FormOf("""{"name":"a","type":"text"}""", ",@")}}}"""
        ),
        ["FormDefinition.title"] = (
            "/v1/evaluate",
            """{"definition":{@,"steps":[{"key":"a","fields":[{"name":"a","type":"text"}]}]}}"""
        ),
        ["FieldDefinition"] = Field("""{@,"name":"a","type":"date"}"""),
        ["FieldDefinition.maxFiles"] = Field("""{@,"name":"a","type":"files"}"""),
        ["KeyValueSettings"] = Field("""{"name":"a","type":"keyValue","keyValue":{@}}"""),
        ["SubmissionFilter"] = (
            "/v1/admin/forms/contact/submissions/bulk",
            """{"status":"archived","dryRun":true,"filter":{@}}"""
        ),
    };

    private delegate Task<Answer> Try(JsonNode value);

    [Fact]
    public async Task A_value_at_a_bound_is_taken_and_one_beyond_it_is_refused()
    {
        var tried = 0;
        foreach (var (name, schema, send) in await Members())
        {
            foreach (var (inside, outside) in Edges(schema))
            {
                var taken = await send(inside);
                var refused = await send(outside);

                Assert.False(Blames(taken, name), $"{name} = {inside}: {taken.Text}");
                Assert.True(Blames(refused, name), $"{name} = {outside}: {refused.Text}");
                tried++;
            }
        }

        Assert.True(tried > 80, $"Only {tried} bounds were found.");
    }

    [Fact]
    public async Task Sending_a_default_gives_what_leaving_it_out_gives()
    {
        var tried = 0;
        foreach (var (name, schema, send) in await Members())
        {
            if ((schema["default"] ?? schema["x-default"]) is { } value)
            {
                var differences = JsonContainment.Differences(
                    Comparable(await send(null)),
                    Comparable(await send(value))
                );

                Assert.True(!differences.Any(), $"{name}: {string.Join('\n', differences)}");
                tried++;
            }
        }

        Assert.True(tried > 50, $"Only {tried} defaults were found.");
    }

    private static (string, string) Field(string json) => ("/v1/evaluate", $$"""{"definition":{{FormOf(json)}}}""");

    private static bool Blames(Answer answer, string name) =>
        answer.Status == 422 && answer.Json.All("violations.*.path").Any(path => path.Text().Split('.')[^1] == name);

    // Links are left out, since they repeat the query.
    private static JsonObject Comparable(Answer answer)
    {
        var reply = JsonNode.Parse(StableJson.WithFixedRandoms(answer.Text, keptIds: [])).AsObject();
        reply.Remove("traceId");
        reply.Remove("links");
        return reply;
    }

    private static IEnumerable<(JsonNode Inside, JsonNode Outside)> Edges(JsonNode schema)
    {
        if ((int?)schema["minimum"] is { } minimum)
        {
            yield return (minimum, minimum - 1);
        }

        if ((int?)schema["exclusiveMinimum"] is { } below)
        {
            yield return (below + 0.5, below);
        }

        if ((int?)schema["maximum"] is { } maximum)
        {
            yield return (maximum, maximum + 1);
        }

        if ((int?)schema["maxLength"] is { } length)
        {
            yield return (new string('x', length), new string('x', length + 1));
        }
    }

    /// <summary>Each member of a body and each parameter of a query, with a way to send a value for it.</summary>
    private async Task<List<(string Name, JsonNode Schema, Try Send)>> Members()
    {
        UseOwnServer();
        await Publish(FormOf("""{"name":"a","type":"text"}"""), "contact");
        (await Server.Post("/v1/forms/contact/submissions", "{}")).Has(201);
        var document = await DocumentCheck.Document(Server);
        var members =
            from schema in document["components"]["schemas"].AsObject()
            from member in schema.Value["properties"]?.AsObject() ?? []
            select (member.Key, member.Value, InBody(schema.Key, member.Key));
        var parameters =
            from operation in await Operation.All()
            from parameter in operation.Parameters
            select (parameter.At("name"), parameter["schema"], InQuery(operation, parameter.At("name")));
        return [.. members, .. parameters];
    }

    private Try InBody(string schema, string member) =>
        value =>
        {
            var (url, json) = Requests.GetValueOrDefault($"{schema}.{member}", Requests[schema]);
            return Server.Post(url, json.Replace("@", $"\"{member}\":{value.Compact()}"), Admin);
        };

    private Try InQuery(Operation operation, string name) =>
        value =>
        {
            var query = value is null ? "" : $"?{name}={value.Text()}";
            return Server.Get(operation.ExampleUrl.Split('?')[0] + query, Admin);
        };
}
