using FormState.Contracts.Validation;

namespace FormState.Core.Tests.Validation;

public class SkipRulesTests
{
    [Theory]
    [InlineData("required|unique:users,email", "external", "unique")]
    [InlineData("Exists:users|current_password|active_url", "external", "exists current_password active_url")]
    [InlineData("image|mimes:png|max:50", "external", "image mimes")]
    [InlineData("email:rfc,dns", "external", "email:dns")]
    [InlineData("phone_number:NL|string", "PhoneNumber", "phone_number")]
    [InlineData("int", "integer", "integer")]
    public void A_skipped_rule_is_listed(string rules, string skip, string skipped)
    {
        var result = Validate("ada@example.com", rules, $"[\"{skip}\"]");

        Assert.Equal(skipped, result.At("skipped.*.rule"));
        Assert.Equal("mail", result.At("skipped.0.path"));
        Assert.Equal("ada@example.com", result.At("validated.mail"));
    }

    [Theory]
    [InlineData("unique:users|email")]
    [InlineData("email:rfc,dns")]
    public void The_other_rules_still_run(string rules) =>
        Assert.Equal("mail email", Validate("ada", rules, """["external"]""").Violations());

    [Theory]
    [InlineData("Unique:users", "null", "skipRules: [\"external\"]")]
    [InlineData("email:dns", "[]", "skipRules: [\"external\"]")]
    [InlineData("phone_number", """["external"]""", "name it in skipRules")]
    public void A_refusal_points_to_skipRules(string rules, string skip, string advice) =>
        Validate("ada", rules, skip).IsInvalidAt("rules.mail", advice);

    [Fact]
    public void Rules_that_were_skipped_once_run_the_next_time()
    {
        Validate("ada", "email|min:1", """["email"]""").Ok();

        Assert.Equal("mail email", Validate("ada", "email|min:1", "null").Violations());
        Assert.Null(Validate("ada@example.com", "email|min:1", "null").Ok().Skipped);
    }

    [Fact]
    public void A_repeater_lists_skipped_rules_too()
    {
        var request = Read<ValidateRepeaterRequest>(
            """ "state":{"items":[]},"rules":{"sku":"unique:items"},"skipRules":["external"] """
        );

        Assert.Equal("""[{"path":"sku","rule":"unique"}]""", Engine.ValidateRepeater(request).At("skipped"));
    }

    private static Result<ValidatedData> Validate(string value, string rules, string skip) =>
        Engine.Validate(
            Read<ValidateRequest>(
                $$""" "data":{"mail":"{{value}}"},"rules":{"mail":"{{rules}}"},"skipRules":{{skip}} """
            )
        );
}
