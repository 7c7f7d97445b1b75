using FormState.Contracts.Validation;

namespace FormState.Core.Tests.Widgets;

public class RepeaterValidationTests
{
    private const string State = """
        "state":{"children":{"sizes":{}},"items":[
          {"id":"red","values":{"name":" Red "},"children":{"sizes":[{"id":"s","values":{"n":1}},{"id":"xl","values":{"n":-1}}]}},
          {"id":"blank","values":{"name":""}}]}
        """;

    [Theory]
    [InlineData(""" "rules":{"name":"required"} """, "items.blank.name required")]
    [InlineData(""" "rules":{"name":"required"},"name":"shop.variants" """, "shop.variants.blank.name required")]
    [InlineData(""" "rules":{"items.*.name":"required"} """, "items.blank.name required")]
    [InlineData(""" "rules":{"sizes.*.n":"numeric|min:0"} """, "items.red.sizes.xl.n min")]
    [InlineData(""" "rules":{"sizes":"required"} """, "items.blank.sizes required")]
    [InlineData(""" "rules":{"sizes.*":"string"} """, "items.red.sizes.s string, items.red.sizes.xl string")]
    [InlineData(""" "rules":{"name":"required","sizes":"required"},"only":["sizes"] """, "items.blank.sizes required")]
    [InlineData(""" "rules":{"name":"max:3"} """, "items.red.name max")]
    [InlineData(""" "rules":{"name":"max:3"},"trim":true """, "")]
    public void Violations_are_reported_under_the_rows_ids(string request, string violations) =>
        Assert.Equal(violations, Validate(request).Violations());

    [Fact]
    public void Labels_are_given_by_their_path_inside_a_row() =>
        Assert.Equal(
            "Colour",
            Validate(""" "rules":{"name":"required"},"attributes":{"name":"Colour"} """).Problem.Violations[0].Label
        );

    [Fact]
    public void Valid_rows_come_back_plain() =>
        Assert.Equal("Red null", Validate(""" "rules":{},"trim":true """).At("values.*.name"));

    [Theory]
    [InlineData(""" "rules":{},"name":"a.*" """, "name", "no *")]
    [InlineData(""" "rules":{},"name":"a..b" """, "name", "no empty part")]
    [InlineData(""" "rules":{"name":"requierd"} """, "rules.name", "Did you mean `required`?")]
    [InlineData(""" "trim":true """, "rules", "required")]
    public void A_malformed_request_names_its_member(string request, string path, string message) =>
        Validate(request).IsInvalidAt(path, message);

    [Fact]
    public void The_state_is_checked_as_for_a_mutation() =>
        Engine
            .ValidateRepeater(Read<ValidateRepeaterRequest>(""" "rules":{},"state":{"items":[{}]} """))
            .IsInvalidAt("state.items.0.id");

    private static Result<ValidatedRows> Validate(string request) =>
        Engine.ValidateRepeater(Read<ValidateRepeaterRequest>($"{State},{request}"));
}
