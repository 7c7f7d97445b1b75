using FormState.Core.Errors;

namespace FormState.Core.Tests.Errors;

public class SuggestionTests
{
    [Theory]
    [InlineData("minRnage", "min minRange maxRange", "minRange")]
    [InlineData("mx", "min max", "max")]
    [InlineData("email", "guest.name guest.email", "guest.email")]
    [InlineData("remarks", "min max", null)]
    [InlineData("password", "url text", null)]
    [InlineData("custom", "allTime today", null)]
    public void Only_a_near_name_is_suggested(string wrong, string known, string expected) =>
        Assert.Equal(expected, Suggestions.FindNearest(wrong, known.Split(' ')));

    [Theory]
    [InlineData("a b", "No. Known here: a, b.")]
    [InlineData("a b c d e f g h i", "No.")]
    public void Without_one_a_few_names_are_listed(string known, string expected) =>
        Assert.Equal(expected, Suggestions.AddTo("No.", "remarks", known.Split(' ')));
}
