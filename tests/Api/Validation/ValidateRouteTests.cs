namespace FormState.Api.Tests.Validation;

public class ValidateRouteTests
{
    private static readonly TestApp App = TestApp.Shared;

    [Fact]
    public async Task A_violation_has_all_that_an_accessible_form_needs()
    {
        var answer = await Validate(
            """{"variants":[{"price":1},{"price":-1}]}""",
            """{"variants.*.price":"required|numeric|min:0"}"""
        );

        Assert.Equal(
            "Check the 1 field marked below.",
            answer.FailsValidationAt("variants.1.price").Json.At("message")
        );
        Assert.Equal(
            """{"path":"variants.1.price","rule":"min","params":["0"],"message":"Enter a price of 0 or more.","hint":"Enter 0 or more.","label":"price","htmlName":"variants[1][price]","inputId":"variants-1-price","errorId":"variants-1-price-error"}""",
            answer.Json.At("violations.0")
        );
    }

    [Fact]
    public async Task Violations_come_in_form_order()
    {
        var answer = await Validate(
            """{"rows":[{},{}]}""",
            """{"who.name":"required","rows.*.a":"required","rows.*.b":"required","terms":"accepted","who.age":"required"}"""
        );

        Assert.Equal("who.name rows.0.a rows.0.b rows.1.a rows.1.b terms who.age", answer.Json.At("violations.*.path"));
    }

    [Theory]
    [InlineData(
        """{"firstName":"x"}""",
        """{"firstName":"min:2"}""",
        "",
        "Use at least 2 characters for the first name."
    )]
    [InlineData("""{"age":1}""", """{"age":"integer|between:18,99"}""", "", "Enter an age from 18 to 99.")]
    [InlineData(
        """{"user_tags":{"k9":[]}}""",
        """{"user_tags.*":"min:1"}""",
        "",
        "Give at least 1 entry for the user tags."
    )]
    [InlineData(
        """{"r":[{"kind":"a"}]}""",
        """{"r.*.n":"required_if:r.*.kind,a"}""",
        ""","attributes":{"r.*.n":"Name","r.0.kind":"Type"}""",
        "Fill in the Name field when the Type is a."
    )]
    [InlineData(
        """{"r":[1,":index"]}""",
        """{"r.*":"int"}""",
        ""","messages":{"r.*.integer":":Attribute :position (:index): :input","integer":"no"}""",
        "R 2 (1): :index"
    )]
    [InlineData(
        """{"a":"xx"}""",
        """{"a":"max:1"}""",
        ""","messages":{"max":"At most :max, at 10:30."}""",
        "At most 1, at 10:30."
    )]
    public async Task A_violation_has_its_message(string data, string rules, string options, string message) =>
        Assert.Equal(message, (await Validate(data, rules, options)).Json.At("violations.*.message"));

    [Theory]
    [InlineData(
        """{"z":19.90,"x":0,"a":{"k":1,"j":2}}""",
        """{"a.k":"int","z":"numeric"}""",
        "",
        """{"z":19.90,"a":{"k":1}}"""
    )]
    [InlineData("""{"a":{"k":1,"j":2}}""", """{"a":"required","a.k":"exclude"}""", "", """{"a":{"j":2}}""")]
    [InlineData("""{"a":[{"x":1},{"k":1,"x":1}]}""", """{"a":"array","a.*.k":"int"}""", "", """{"a":{"1":{"k":1}}}""")]
    [InlineData("""{"a":{"k":"bad"}}""", """{"a":"exclude","a.k":"int"}""", "", "{}")]
    [InlineData("""{"a.b":1,"a":{"b":2}}""", """{"a\\.b":"in:1"}""", "", """{"a.b":1}""")]
    [InlineData(
        """{"a":" x\u00a0","b":" "}""",
        """{"a":"size:1","b":"nullable"}""",
        ""","trim":true""",
        """{"a":"x","b":null}"""
    )]
    [InlineData(
        """{"r":[{"a":1}]}""",
        """{"r.*.a":"int","r.*.b":"required","c":"required"}""",
        ""","only":"r.*.a" """,
        """{"r":[{"a":1}]}"""
    )]
    [InlineData(
        """{"d":"2030-01-02"}""",
        """{"d":"date_equals:today"}""",
        ""","now":"2030-01-01T20:00:00+00:00","timeZone":"Asia/Tokyo" """,
        """{"d":"2030-01-02"}"""
    )]
    public async Task Validated_data(string data, string rules, string options, string validated) =>
        Assert.Equal(validated, (await Validate(data, rules, options)).Data.At("validated"));

    [Theory]
    [InlineData("distinct", """[1,"1",2,"01",true,"a","A"]""", "v.0 v.1")]
    [InlineData("distinct:strict,ignore_case", """[1,"1","a","A"]""", "v.2 v.3")]
    public async Task Distinct_flags_every_repeat(string rule, string values, string paths) =>
        (await Validate($$"""{"v":{{values}}}""", $$"""{"v.*":"{{rule}}"}""")).FailsValidationAt(paths.Split(' '));

    [Theory]
    [InlineData("\"requird\"", "rules.a.*", "Did you mean `required`?")]
    [InlineData("""["string","min"]""", "rules.a.*.1", "min:min")]
    [InlineData("\"max:ten\"", "rules.a.*", "not a number")]
    [InlineData("\"between:5,1\"", "rules.a.*", "smaller")]
    [InlineData("\"regex:/(/\"", "rules.a.*", "not valid")]
    [InlineData("\"regex:abc\"", "rules.a.*", "delimiters")]
    [InlineData("\"after:2026-02-30\"", "rules.a.*", "not a real date")]
    [InlineData("\"unique:users\"", "rules.a.*", "database")]
    [InlineData("\"email:dns\"", "rules.a.*", "network")]
    [InlineData("\"image\"", "rules.a.*", "upload")]
    public async Task A_bad_rule_is_refused_even_with_no_data(string rules, string path, string cause) =>
        Assert.Contains(cause, (await Validate("{}", $$"""{"a.*":{{rules}}}""")).IsInvalidAt(path).Json.At("message"));

    [Fact]
    public async Task Limits_hold()
    {
        var rows = $$"""{"r":[{{JsonNodes.Repeat("0", 20_000)}}]}""";
        var many = string.Join(',', Enumerable.Range(0, 51).Select(index => $"\"r.*.k{index}\":\"required\""));
        var cut = await Validate(rows, """{"r.*":"string"}""");

        (await Validate(rows, $"{{{many}}}")).IsInvalidAt("rules");
        Assert.Equal(("true", 1000), (cut.Json.At("truncated"), cut.Json["violations"].AsArray().Count));
        (
            await Validate(
                $$"""{"r":[{{JsonNodes.Repeat($"\"{new string('a', 40)}!\"", 500)}}]}""",
                """{"r.*":"regex:/^(a+)+\\1$/"}"""
            )
        ).IsInvalidAt("rules.r.*");
    }

    [Fact]
    public async Task A_repeaters_errors_stay_on_their_rows()
    {
        const string State = """
            {"children":{"sizes":{}},"items":[{"id":"a","values":{"price":9,"sale":1}},
              {"id":"b","values":{"price":2,"sale":3},"children":{"sizes":[{"id":"s","values":{"label":"S"}},{"id":"m","values":{"label":""}}]}}]}
            """;
        var moved = await App.Post(
            "/v1/repeaters/mutate",
            $$"""
            {"state":{{State}},"operations":[{"op":"duplicate","id":"a"},{"op":"move","id":"b","index":0},{"op":"delete","id":"s"}]}
            """
        );

        foreach (var state in new[] { State, moved.Data.At("state") })
        {
            var answer = await App.Post(
                "/v1/repeaters/validate",
                $$$"""
                {"name":"variants","state":{{{state}}},"rules":{"sale":"lt:price","sizes.*.label":"required"},"attributes":{"sale":"sale price"}}
                """
            );
            Assert.Equal(
                "sale price label",
                answer.FailsValidationAt("variants.b.sale", "variants.b.sizes.m.label").Json.At("violations.*.label")
            );
        }
    }

    private static Task<Answer> Validate(string data, string rules, string options = "") =>
        App.Post("/v1/validate", $$"""{"data":{{data}},"rules":{{rules}}{{options}}}""");
}
