using FormState.Core.Localization;

namespace FormState.Core.Tests.Localization;

public class TextFoldingTests
{
    [Theory]
    [InlineData("O’Hara", "o'hara")]
    [InlineData("O´Hara", "O`Hara")]
    [InlineData("Lee\u2011Park", "lee-park")]
    [InlineData("أَحْمَد", "احمد")]
    [InlineData("محـــمد", "محمد")]
    [InlineData("علی", "علي")]
    [InlineData("שָׁלוֹם", "שלום")]
    [InlineData("Donau\u00addampf\u200bschiff", "donaudampfschiff")]
    [InlineData("Ann\u00a0 \r\nLee", "ann lee")]
    [InlineData("٠٧٧ ＡＢ", "077 ab")]
    [InlineData("İSTANBUL Straße", "istanbul strasse")]
    public void Spellings_of_one_text_fold_alike(string one, string other) =>
        Assert.Equal(TextFolding.Fold(one), TextFolding.Fold(other));

    [Theory]
    [InlineData("कम", "काम")]
    [InlineData("かき", "かぎ")]
    public void Marks_that_make_another_word_stay(string one, string other) =>
        Assert.NotEqual(TextFolding.Fold(one), TextFolding.Fold(other));

    [Fact]
    public void Folded_text_folds_to_itself()
    {
        var texts = Gen.Int[1, 0xd7ff].Select(char.ConvertFromUtf32).Array[0, 4].Select(string.Concat);

        Property.Holds(
            texts.Select(TextFolding.Fold),
            folded => Assert.Equal(folded, TextFolding.Fold(folded)),
            count: 20_000
        );
    }
}
