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

    [Theory]
    [InlineData("en-US", "May 6th, 2027", "2027-05-06")]
    [InlineData("en-GB", "6 sept 2027", "2027-09-06")]
    [InlineData("en-GB", "06052027", "2027-05-06")]
    [InlineData("fr", "mardi 2 FEVRIER 2027", "2027-02-02")]
    [InlineData("ru", "6 мая 2027 г.", "2027-05-06")]
    [InlineData("ja", "２０２７年５月６日", "2027-05-06")]
    [InlineData("fa", "۲۰۲۷/۵/۶", "2027-05-06")]
    [InlineData("en-US", "13/5/2027", null)]
    [InlineData("en-US", "5/6/27", null)]
    [InlineData("en-US", "Mayhem 6 2027", null)]
    public void Typed_dates_are_read_by_locale(string tag, string text, string date) =>
        Assert.Equal(
            date,
            LocaleCatalog.Find(tag).Data.TypedDates.Read(text)?.ToString("uuuu-MM-dd", CultureInfo.InvariantCulture)
        );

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

    [Fact]
    public void A_days_label_can_be_typed_back()
    {
        foreach (
            var data in "en de fr es pt it nl pl ru uk tr ar he hi th ja ko zh vi fi hu"
                .Split(' ')
                .Select(tag => LocaleCatalog.Find(tag).Data)
        )
        {
            foreach (var date in Enumerable.Range(1, 12).Select(month => new LocalDate(2027, month, month + 10)))
            {
                Assert.True(date == data.TypedDates.Read(data.LongDate(date)), data.LongDate(date));
                Assert.Equal(date, data.TypedDates.Read(data.ShortDate(date)));
            }
        }
    }
}
