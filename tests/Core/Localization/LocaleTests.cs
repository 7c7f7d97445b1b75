using System.Globalization;
using FormState.Core.Localization;

namespace FormState.Core.Tests.Localization;

public class LocaleTests
{
    [Theory]
    [InlineData("en_gb", "en-GB", 1, "January", "S")]
    [InlineData("fr-US", "fr-US", 0, "janvier", "D")]
    [InlineData("zh-tw", "zh-TW", 0, "1月", "日")]
    [InlineData("sr-latn-RS", "sr-Latn-RS", 1, "januar", "n")]
    [InlineData("en-US-u-ca-buddhist-fw-mon", "en-US", 1, "January", "S")]
    [InlineData("th-TH", "th-TH", 0, "มกราคม", "อา")]
    [InlineData("iw", "he", 0, "ינואר", "א׳")]
    public void A_tag_finds_its_names_and_first_day(
        string given,
        string tag,
        int firstDay,
        string january,
        string narrowSunday
    )
    {
        var locale = LocaleCatalog.Find(given);

        Assert.Equal(
            (tag, firstDay, january, narrowSunday),
            (locale.Tag, locale.FirstDay, locale.Data.Months[0].Name, locale.Data.WeekdaysByStartDay[0][0].Narrow)
        );
    }

    [Theory]
    [InlineData("xx-YY")]
    [InlineData("en-")]
    [InlineData("english")]
    [InlineData("en-US,fr")]
    public void A_malformed_or_unknown_tag_finds_nothing(string tag) => Assert.Null(LocaleCatalog.Find(tag));

    [Theory]
    [InlineData("da;q=0.4, it;q=0.6, pt;q=0.6", "it")]
    [InlineData("qq, de;q=0, fi;q=0.1", "fi")]
    [InlineData("de;q=high, ;;,", "en")]
    public void The_header_gives_the_best_known_language(string header, string tag) =>
        Assert.Equal(tag, LocaleCatalog.FromAcceptLanguage(header).Tag);

    [Fact]
    public void Every_culture_labels_days_in_the_gregorian_calendar()
    {
        foreach (
            var culture in CultureInfo.GetCultures(CultureTypes.AllCultures).Where(culture => culture.Name.Length > 0)
        )
        {
            var label = LocaleCatalog.Find(culture.Name).Data.LongDate(new LocalDate(2027, 5, 23));

            Assert.True(label.Contains("2027") && label.Contains("23"), $"{culture.Name}: {label}");
        }
    }
}
