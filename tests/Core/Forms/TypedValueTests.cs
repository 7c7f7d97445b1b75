using System.Globalization;
using FormState.Contracts.Json;
using FormState.Core.Forms.Definitions;
using FormState.Core.Localization;

namespace FormState.Core.Tests.Forms;

/// <summary>Values as people type and paste them.</summary>
public class TypedValueTests
{
    private static readonly Form Amount = TestForms.With("""{"name":"x","type":"number"}""");
    private static readonly Form Count = TestForms.With("""{"name":"x","type":"number","rules":"integer"}""");

    [Theory]
    [InlineData("de", "25.000", "25000")]
    [InlineData("de", "9,99", "9.99")]
    [InlineData("de", "9.99", "9.99")]
    [InlineData("de", "0.500", "0.500")]
    [InlineData("de", "1234.567", "1234.567")]
    [InlineData("de", "-1.234.567,80", "-1234567.80")]
    [InlineData("de", "1,234", "1.234")]
    [InlineData("de", "1,234.5", "x numeric")]
    [InlineData("de", "1.23.456", "x numeric")]
    [InlineData("de-AT", "25.000", "25000")]
    [InlineData("de-CH", "1’234.50", "1234.50")]
    [InlineData("fr", "1\u202f234,5", "1234.5")]
    [InlineData("fr", "1.234", "1.234")]
    [InlineData("sv", "\u22125,5", "-5.5")]
    [InlineData("en", "1,234.5", "1234.5")]
    [InlineData("en", "25.000", "25.000")]
    [InlineData("en", "9,99", "x numeric")]
    [InlineData("en-IN", "12,34,567", "1234567")]
    [InlineData("ar-EG", "١٬٢٣٤٫٥", "1234.5")]
    [InlineData("de", "١٫٢٣٤", "1.234")]
    public void A_stated_locale_decides(string locale, string text, string expected) =>
        Assert.Equal(expected, Stored(Amount, text, NumberReader.TypedIn(LocaleCatalog.Find(locale))));

    [Theory]
    [InlineData("de", "1.234", "1.234")]
    [InlineData("de", "9,99", "9.99")]
    [InlineData("de", "1.234,5", "1234.5")]
    [InlineData("de", "1.234.567", "1234567")]
    [InlineData("fr", "1 234,5", "1234.5")]
    [InlineData("en", "1,234", "1234")]
    [InlineData(null, "1,234", "x numeric")]
    [InlineData(null, "１２．５", "12.5")]
    [InlineData(null, "\u200f١٢", "12")]
    [InlineData(null, "۱۲", "12")]
    [InlineData(null, "\u22125", "-5")]
    [InlineData(null, "1e3", "1000")]
    [InlineData(null, "5²", "x numeric")]
    public void A_language_alone_reads_only_what_would_be_refused(string language, string text, string expected) =>
        Assert.Equal(expected, Stored(Amount, text, NumberReader.Guessing(LocaleCatalog.FromAcceptLanguage(language))));

    [Fact]
    public void A_whole_number_that_may_be_thousands_is_refused_as_ambiguous()
    {
        var german = LocaleCatalog.Find("de");
        var refused = TestForms.Check(Count, JsonMap.Parse("""{"x":"25.000"}"""), NumberReader.Guessing(german));

        Assert.Equal(
            "X: Leave out the dot: 25.000 could be read in two ways.",
            refused.Problem.Violations.Single().Message
        );
        Assert.Equal("25000", Stored(Count, "25.000", NumberReader.TypedIn(german)));
        Assert.False(TestForms.Check(Count, JsonMap.Parse("""{"x":25.000}"""), NumberReader.Guessing(german)).Failed);
    }

    [Fact]
    public void A_number_reads_back_as_any_culture_writes_it()
    {
        var locales = CultureInfo
            .GetCultures(CultureTypes.SpecificCultures)
            .Select(culture => LocaleCatalog.Find(culture.Name))
            .OfType<Locale>()
            .ToArray();

        Property.Holds(
            Gen.Select(Gen.OneOf(locales), Gen.Int[-999_999_999, 999_999_999], Gen.Int[0, 3]),
            input =>
            {
                var (locale, digits, places) = input;
                var number = new decimal(Math.Abs(digits), 0, 0, digits < 0, (byte)places);
                var typed = number.ToString($"N{places}", locale.Data.Culture);

                Assert.Equal(
                    $"{locale.Tag} {number.ToString(CultureInfo.InvariantCulture)}",
                    $"{locale.Tag} {Stored(Amount, typed, NumberReader.TypedIn(locale))}"
                );
            },
            count: 5_000
        );
    }

    [Theory]
    [InlineData("tel", "\u202d07700 900123\u202c", "07700 900123")]
    [InlineData("email", "\u2066 \u200fann@example.com\u2060\u2069", "ann@example.com")]
    [InlineData("text", "\u3164", "null")]
    [InlineData("text", "\ufe0f\u2800\u00ad", "null")]
    [InlineData("text", "a\u200cb\u200d", "a\u200cb")]
    [InlineData("text", "I ❤\ufe0f", "I ❤\ufe0f")]
    [InlineData("text", "അവന്\u200d", "അവന്\u200d")]
    [InlineData("text", "🏴\U000e0067\U000e0062\U000e007f", "🏴\U000e0067\U000e0062\U000e007f")]
    [InlineData("date", "2030-12-25T00:00:00+01:00", "2030-12-25")]
    [InlineData("date", "2030-12-25T23:30:00-08:00", "2030-12-25")]
    [InlineData("date", "\u200f٢٠٣٠/١٢/٢٥", "2030-12-25")]
    [InlineData("date", "２０３０－１２－２５", "2030-12-25")]
    [InlineData("url", "https://example.com/?f=a|b&q={x}", "https://example.com/?f=a|b&q={x}")]
    [InlineData("url", "https://example.com/a[1]^/100%#a#€", "https://example.com/a[1]^/100%#a#€")]
    [InlineData("url", "https://example.com?q=`", "https://example.com?q=`")]
    [InlineData("url", "https://example.com/a b", "x url")]
    [InlineData("url", "https://exa|mple.com/", "x url")]
    [InlineData("url", "javascript://example.com/%0aalert(1)", "x url")]
    public void Text_is_stored_as_it_was_meant(string type, string text, string expected) =>
        Assert.Equal(
            expected,
            Stored(TestForms.With($$"""{"name":"x","type":"{{type}}"}"""), text, NumberReader.Invariant)
        );

    [Fact]
    public void A_timestamp_is_read_in_a_zone_that_is_named()
    {
        var form = TestForms.With("""{"name":"x","type":"date","calendar":{"timeZone":"UTC"}}""");

        Assert.Equal("2030-12-24", Stored(form, "2030-12-25T00:00:00+01:00", NumberReader.Invariant));
    }

    [Theory]
    [InlineData("", "text")]
    [InlineData("integer|min:-5", "text")]
    [InlineData("max:5", "text")]
    [InlineData("min:0", "decimal")]
    [InlineData("integer|between:1,4", "numeric")]
    public void A_keypad_is_offered_only_where_no_minus_is_needed(string rules, string inputMode)
    {
        var form = TestForms.With($$"""{"name":"x","type":"number","rules":"{{rules}}"}""");

        Assert.Equal(inputMode, FormViews.Build(form, closed: false, TestForms.Culture).Steps[0].Fields[0].InputMode);
    }

    [Theory]
    [InlineData(""" "type":"select","options":[{"value":"sea"}],"default":"see" """, "default")]
    [InlineData(""" "type":"multiselect","options":[{"value":"sea"}],"default":["sea","see"] """, "default")]
    [InlineData(""" "type":"number","default":"abc" """, "default")]
    [InlineData(""" "type":"checkbox","default":"maybe" """, "default")]
    [InlineData(""" "type":"text","default":{"a":1} """, "default")]
    [InlineData(""" "type":"date","default":"9999-12-31" """, "default")]
    [InlineData(""" "type":"date","default":"today" """, "default")]
    [InlineData(""" "type":"date","default":"2030-01-01","calendar":{"min":"2030-01-02"} """, "default")]
    [InlineData(""" "type":"date","calendar":{"openTo":"9999-12-31"} """, "calendar.month")]
    [InlineData(""" "type":"dateRange","default":{"start":"2030-01-02","end":"2030-01-01"} """, "default")]
    [InlineData(
        """ "type":"dateRange","default":{"start":"2030-01-01","end":"2030-01-09"},"calendar":{"maxRange":3} """,
        "default"
    )]
    [InlineData(""" "type":"slider","slider":{"values":[0],"step":10},"default":[5] """, "default")]
    [InlineData(""" "type":"keyValue","default":"a" """, "default")]
    [InlineData(""" "type":"repeater","fields":[{"name":"n","type":"number"}],"default":[{"n":"a"}] """, "default")]
    [InlineData(""" "type":"repeater","fields":[{"name":"n","type":"number"}],"default":[1] """, "default")]
    [InlineData(""" "type":"repeater","fields":[{"name":"n","type":"number","default":"a"}] """, "fields.0.default")]
    [InlineData(
        """ "type":"repeater","fields":[{"name":"n","type":"number"}],"repeater":{"template":{"n":"a"}} """,
        "repeater.template"
    )]
    public void A_starting_value_that_the_field_would_refuse_is_not_published(string members, string path) =>
        TestForms.Define($$"""{"name":"x",{{members}}}""").IsInvalidAt($"steps.0.fields.0.{path}");

    [Theory]
    [InlineData(""" "type":"url","default":"https://" """)]
    [InlineData(""" "type":"number","default":"" """)]
    [InlineData(""" "type":"date","default":"2030-01-01","minOffsetDays":0 """)]
    public void A_starting_value_need_not_be_a_finished_answer(string members) =>
        Assert.Null(TestForms.Define($$"""{"name":"x",{{members}}}""").Problem);

    private static string Stored(Form form, string text, NumberReader numbers)
    {
        var result = TestForms.Check(form, JsonMap.Of(("x", JsonData.Of(text))), numbers);
        return result.Failed ? result.Violations() : ((JsonScalar)result.Value.Values[0]).Text;
    }
}
