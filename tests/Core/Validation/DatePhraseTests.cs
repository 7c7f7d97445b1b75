using FormState.Contracts.Validation;
using FormState.Core.Validation.Dates;
using NodaTime.Text;

namespace FormState.Core.Tests.Validation;

public class DatePhraseTests
{
    // The clock stands at 10:00 on Wednesday, 15 April 2026.
    [Theory]
    [InlineData("tomorrow noon", "2026-04-16T12:00")]
    [InlineData("noon tomorrow", "2026-04-16T12:00")]
    [InlineData("Yesterday, 9pm", "2026-04-14T21:00")]
    [InlineData("today Asia/Tokyo", "2026-04-14T15:00")]
    [InlineData("first day of january", "2026-01-01T00:00")]
    [InlineData("last day of february 2028", "2028-02-29T00:00")]
    [InlineData("first day of next month", "2026-05-01T10:00")]
    [InlineData("last day of december next year", "2027-12-31T00:00")]
    [InlineData("first monday of next month", "2026-05-04T00:00")]
    [InlineData("last fri of this month", "2026-04-24T00:00")]
    [InlineData("third wednesday of june 14:30", "2026-06-17T14:30")]
    [InlineData("wednesday", "2026-04-15T00:00")]
    [InlineData("next wednesday", "2026-04-22T00:00")]
    [InlineData("second monday", "2026-04-27T00:00")]
    [InlineData("monday this week", "2026-04-13T00:00")]
    [InlineData("sunday this week", "2026-04-19T00:00")]
    [InlineData("next week friday", "2026-04-24T00:00")]
    [InlineData("next week", "2026-04-22T10:00")]
    [InlineData("+3 weekdays", "2026-04-20T10:00")]
    [InlineData("3 weekdays ago", "2026-04-10T10:00")]
    [InlineData("saturday +1 weekday", "2026-04-20T00:00")]
    [InlineData("1 year 2 months 3 hours ago", "2025-02-15T07:00")]
    [InlineData("1 january next year", "2027-01-01T00:00")]
    [InlineData("march 3 days", "2026-03-18T00:00")]
    [InlineData("march 15th 10:00", "2026-03-15T10:00")]
    [InlineData("2026-01-31 +1 month", "2026-02-28T00:00")]
    [InlineData("april 31", null)]
    [InlineData("noon 13:00", null)]
    [InlineData("mondayish", null)]
    [InlineData("+9999999 years", null)]
    public void A_phrase_names_its_time(string phrase, string expected)
    {
        var time = RelativeDates.Read(phrase, Now, DateTimeZone.Utc);

        Assert.Equal(expected, time is null ? null : InstantPattern.General.Format(time.Value)[..16]);
    }

    [Theory]
    [InlineData("tomorow", "Did you mean `tomorrow`?")]
    [InlineData("Todya", "Did you mean `today`?")]
    [InlineData("nwo", "Did you mean `now`?")]
    [InlineData("now()", "is not a real date")]
    [InlineData("today+1", "is not a real date")]
    [InlineData("the day after payday", "is not a real date")]
    [InlineData("2026-02-30", "is not a real date")]
    public void A_date_that_cannot_be_read_is_refused(string parameter, string advice) =>
        Validate("", $""" "d":"after:{parameter}" """).IsInvalidAt("rules.d", advice);

    [Theory]
    [InlineData("start_date", "", "", "")]
    [InlineData("row", "", "", "")]
    [InlineData("check in", """ ,"check in":"2031-01-01" """, "", "d after")]
    [InlineData("tomorow", "", """ ,"tomorow":"date" """, "")]
    [InlineData("may", """ ,"may":"2031-01-01" """, "", "d after")]
    [InlineData("may", "", "", "")]
    public void A_name_that_the_data_or_the_rules_have_is_a_field(
        string parameter,
        string data,
        string rules,
        string expected
    ) => Assert.Equal(expected, Validate(data, $""" "d":"after:{parameter}"{rules} """).Violations());

    [Fact]
    public void A_form_with_such_a_rule_is_not_published() =>
        Forms
            .TestForms.Define("""{"name":"d","type":"date","rules":["before:tomorow"]}""")
            .IsInvalidAt("steps.0.fields.0.rules.0", "Did you mean `tomorrow`?");

    private static Result<ValidatedData> Validate(string data, string rules) =>
        Engine.Validate(Read<ValidateRequest>($$""" "data":{"d":"2030-01-01"{{data}}},"rules":{ {{rules}} } """));
}
