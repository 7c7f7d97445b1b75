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
    public void A_text_folds_alike_wherever_it_is_cut_into_pieces()
    {
        const string Text = "E\u0301 \u00a0 𝐀\u1112\u1161\u11abか\u3099 ﷺ";

        for (var length = 230; length < 260; length++)
        {
            var start = new string('x', length);
            Assert.Equal(start + TextFolding.Fold(Text), TextFolding.Fold(start + Text));
        }
    }

    [Fact]
    public void The_start_of_a_long_text_is_folded_without_the_rest()
    {
        var text = new string('ﷺ', 10_000);

        var start = TextFolding.FoldStart(text, 100);

        Assert.InRange(start.Length, 100, 10_000);
        Assert.StartsWith(start, TextFolding.Fold(text), StringComparison.Ordinal);
    }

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
