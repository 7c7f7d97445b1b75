using FormState.Contracts.Validation;

namespace FormState.Core.Tests.Validation;

/// <summary>How rules work together: paths, order, exclusion, and what comes back.</summary>
public class ValidatedDataTests
{
    [Theory]
    [InlineData("""{"a":1,"b":2}""", """{"a":"integer","c":"nullable"}""", """{"a":1}""")]
    [InlineData("""{"a":{"x":1,"y":2}}""", """{"a":"required","a.x":"integer"}""", """{"a":{"x":1,"y":2}}""")]
    [InlineData("""{"a":{"x":1,"y":2}}""", """{"a":"array","a.x":"integer"}""", """{"a":{"x":1}}""")]
    [InlineData("""{"a":{"x":1,"y":2}}""", """{"a":"array:x,y","a.x":"integer"}""", """{"a":{"x":1,"y":2}}""")]
    [InlineData("""{"a":{"x":1,"y":2}}""", """{"a":"array","a.x":"exclude"}""", """{"a":{"y":2}}""")]
    [InlineData("""{"a":[{"x":1,"y":2}]}""", """{"a.*.x":"integer"}""", """{"a":[{"x":1}]}""")]
    [InlineData("""{"a":[{"y":2},{"x":1}]}""", """{"a.*.x":"integer"}""", """{"a":{"1":{"x":1}}}""")]
    [InlineData("""{"a":[]}""", """{"a":"array","a.*":"integer"}""", """{"a":[]}""")]
    [InlineData("""{"a":{"x":"no"},"b":1}""", """{"a":"exclude_if:b,1","a.x":"integer"}""", "{}")]
    [InlineData("""{"a.b":1}""", """{"a\\.b":"required"}""", """{"a.b":1}""")]
    public void Only_data_with_rules_comes_back(string data, string rules, string validated) =>
        Assert.Equal(validated, Validate(data, rules).At("validated"));

    [Theory]
    [InlineData("""{"a":"x"}""", """{"a":"integer|email"}""", "a integer, a email")]
    [InlineData("""{"a":"x"}""", """{"a":"integer|email|bail"}""", "a integer")]
    [InlineData("""{"a":null}""", """{"a":"required|email"}""", "a required")]
    [InlineData("""{"a":" "}""", """{"a":"integer|min:3"}""", "")]
    [InlineData("""{"a":"x"}""", """{"a":"min:3|min:4"}""", "a min")]
    [InlineData(
        """{"a":[{},{}]}""",
        """{"a.*.x":"required","b":"required","a.*.y":"required"}""",
        "a.0.x required, a.0.y required, a.1.x required, a.1.y required, b required"
    )]
    [InlineData("""{"a":["x"]}""", """{"a.*":"integer","a.0":"email"}""", "a.0 email, a.0 integer")]
    [InlineData("""{"a":[{"s":1,"e":2},{"s":5,"e":2}]}""", """{"a.*.e":"gt:a.*.s"}""", "a.1.e gt")]
    [InlineData("""{"a":[1,"1",2]}""", """{"a.*":"distinct"}""", "a.0 distinct, a.1 distinct")]
    [InlineData("""{"a":[1,"1"]}""", """{"a.*":"distinct:strict"}""", "")]
    [InlineData("""{"a":["x","X"]}""", """{"a.*":"distinct:ignore_case"}""", "a.0 distinct, a.1 distinct")]
    [InlineData("""{"b":1}""", """{"a":"required_if:b,true","b":"boolean"}""", "a required_if")]
    [InlineData("""{"b":1}""", """{"a":"required_if:b,true"}""", "")]
    [InlineData("""{"a":"x","a_confirmation":"y"}""", """{"a":"confirmed"}""", "a confirmed")]
    public void Violations_come_in_form_order(string data, string rules, string violations) =>
        Assert.Equal(violations, Validate(data, rules).Violations());

    [Theory]
    [InlineData(
        """{"rows.*.unitPrice.min":":Attribute of row :position is below :min."}""",
        "Unit price of row 2 is below 5."
    )]
    [InlineData("""{"min":":ATTRIBUTE: :input at :index, :unknown"}""", "UNIT PRICE: 3 at 1, :unknown")]
    [InlineData(
        """{"min":"Any.","rows.*.unitPrice.min":"Every row.","rows.1.unitPrice.min":"This row."}""",
        "This row."
    )]
    [InlineData("""{"rows.*.unitPrice":"Enter :an_attribute."}""", "Enter a unit price.")]
    public void The_most_specific_own_message_is_filled_in(string messages, string message)
    {
        var result = Validate(
            """{"rows":[{"unitPrice":9},{"unitPrice":3}]}""",
            """{"rows.*.unitPrice":"numeric|min:5"}""",
            $",\"messages\":{messages}"
        );

        Assert.Equal(message, result.Problem.Violations.Single().Message);
    }

    [Theory]
    [InlineData("unique:users", "your database")]
    [InlineData("image", "needs an upload")]
    [InlineData("between:1", "between:min,max")]
    [InlineData("between:5,1", "smaller number first")]
    [InlineData("string:x", "no parameters")]
    [InlineData("min:x", "`x` is not a number")]
    [InlineData("regex:abc", "between delimiters")]
    [InlineData("regex:/(?R)/", "recursion")]
    [InlineData("after:2026-02-30", "not a real date")]
    [InlineData("date_format:c", "PHP date format")]
    [InlineData("email:dns", "the network")]
    public void A_bad_rule_is_refused_even_where_no_data_reaches_it(string rule, string message) =>
        Validate("{}", $$"""{"a":"{{rule}}"}""").IsInvalidAt("rules.a", message);

    [Fact]
    public void Wildcards_count_against_the_limit_for_checks()
    {
        var engine = EngineWith(new Limits { Checks = 4 });

        Assert.False(
            engine.Validate(Read<ValidateRequest>(""" "data":{"a":[1,2]},"rules":{"a.*":"integer|min:0"} """)).Failed
        );
        engine
            .Validate(Read<ValidateRequest>(""" "data":{"a":[1,2,3]},"rules":{"a.*":"integer|min:0"} """))
            .IsInvalidAt("rules", "4 checks");
    }

    private static Result<ValidatedData> Validate(string data, string rules, string more = "") =>
        Engine.Validate(Read<ValidateRequest>($"\"data\":{data},\"rules\":{rules}{more}"));
}
