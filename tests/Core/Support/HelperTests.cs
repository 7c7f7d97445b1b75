namespace FormState.Core.Tests.Support;

/// <summary>A helper that could not fail would make every test that uses it pass.</summary>
public class HelperTests
{
    private static readonly JsonNode Sample = JsonNode.Parse("""{"rows":[{"a":1},{"a":null,"b":"x"}]}""");

    [Theory]
    [InlineData("rows.*.a", "1 null")]
    [InlineData("rows.*.b?", "- x")]
    [InlineData("rows.0", """{"a":1}""")]
    public void A_path_gives_its_values(string path, string expected) => Assert.Equal(expected, Sample.At(path));

    [Theory]
    [InlineData("row")]
    [InlineData("rows.2")]
    [InlineData("rows.*.b")]
    [InlineData("rows.0.*")]
    [InlineData("rows.0.a.b")]
    [InlineData("row.a?")]
    public void A_path_that_does_not_exist_fails(string path) =>
        Assert.Throws<KeyNotFoundException>(() => Sample.At(path));

    [Fact]
    public void A_property_that_does_not_hold_fails() =>
        Assert.Throws<CsCheckException>(() => Property.Holds(Gen.Int[0, 100], number => Assert.NotEqual(42, number)));
}
