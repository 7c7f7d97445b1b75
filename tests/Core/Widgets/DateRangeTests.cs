using FormState.Contracts.DateRanges;

namespace FormState.Core.Tests.Widgets;

public class DateRangeTests
{
    private const string LongWeekend = """ "start":"2026-04-10","end":"2026-04-13" """;

    [Theory]
    [InlineData(LongWeekend, "preset", "custom")]
    [InlineData(LongWeekend, "label", "Custom range")]
    [InlineData(LongWeekend, "days", "4")]
    [InlineData(LongWeekend, "hasStart", "true")]
    [InlineData(LongWeekend, "hasEnd", "true")]
    [InlineData(LongWeekend, "previous", """{"start":"2026-04-06","end":"2026-04-09"}""")]
    [InlineData(LongWeekend, "dates?", "-")]
    [InlineData(LongWeekend + ""","timeZone":"Europe/Paris" """, "startInstant", "2026-04-09T22:00:00Z")]
    [InlineData(LongWeekend + ""","timeZone":"Europe/Paris" """, "endInstant", "2026-04-13T22:00:00Z")]
    [InlineData(LongWeekend + ""","list":"all" """, "dates.*", "2026-04-10 2026-04-11 2026-04-12 2026-04-13")]
    [InlineData(LongWeekend + ""","list":"weekdays" """, "dates.*", "2026-04-10 2026-04-13")]
    [InlineData(LongWeekend + ""","list":"weekends" """, "dates.*", "2026-04-11 2026-04-12")]
    [InlineData(""" "start":"2026-04-10" """, "hasEnd", "false")]
    [InlineData(""" "start":"2026-04-10" """, "days?", "-")]
    [InlineData(""" "end":"2026-04-10" """, "hasStart", "false")]
    [InlineData(""" "end":"2026-04-10" """, "previous?", "-")]
    [InlineData(""" "start":"0001-01-01" """, "startInstant", "0001-01-01T00:00:00Z")]
    [InlineData(""" "start":"2018-11-04","timeZone":"America/Sao_Paulo" """, "startInstant", "2018-11-04T03:00:00Z")]
    [InlineData(""" "preset":"today","locale":"de" """, "label", "Heute")]
    public void A_range_describes_itself(string request, string path, string expected) =>
        Assert.Equal(expected, Resolve(request).At(path));

    [Theory]
    [InlineData(LongWeekend + ""","min":"2026-04-11","max":"2026-04-12" """, "2026-04-11", "2026-04-12")]
    [InlineData(LongWeekend + ""","min":"2026-04-01","max":"2026-04-30" """, "2026-04-10", "2026-04-13")]
    [InlineData(LongWeekend + ""","min":"2026-04-13" """, "2026-04-13", "2026-04-13")]
    [InlineData(LongWeekend + ""","max":"2026-04-10" """, "2026-04-10", "2026-04-10")]
    [InlineData(""" "preset":"allTime","min":"2020-01-01" """, "2020-01-01", "2026-04-15")]
    [InlineData(""" "start":"2026-04-10","max":"2026-05-01" """, "2026-04-10", "2026-05-01")]
    public void Min_and_max_clamp_a_range(string request, string start, string end) =>
        Assert.Equal((start, end), (Resolve(request).At("start"), Resolve(request).At("end")));

    [Theory]
    [InlineData(
        """ "start":"2026-04-10","end":"2026-04-09" """,
        "end after_or_equal",
        "Choose an end on or after the start."
    )]
    [InlineData(
        LongWeekend + ""","min":"2026-04-14" """,
        "end after_or_equal",
        "Choose a range that ends on or after 2026-04-14."
    )]
    [InlineData(
        LongWeekend + ""","max":"2026-04-09" """,
        "end before_or_equal",
        "Choose a range that starts on or before 2026-04-09."
    )]
    public void A_range_with_no_days_is_for_the_person_to_correct(string request, string violation, string message)
    {
        Assert.Equal(violation, Resolve(request).Violations());
        Assert.Equal(message, Resolve(request).Problem.Violations[0].Message);
    }

    [Theory]
    [InlineData("", "preset", "Send a preset")]
    [InlineData(LongWeekend + ""","list":"workdays","holidays":["XX"] """, "holidays.0", "DE-BY")]
    [InlineData(LongWeekend + ""","min":"2026-04-12","max":"2026-04-11" """, "max", "not before min")]
    [InlineData(LongWeekend + ""","timeZone":"Mars/Olympus" """, "timeZone", "IANA")]
    [InlineData(LongWeekend + ""","fiscalYearStartMonth":13 """, "fiscalYearStartMonth", "1 to 12")]
    [InlineData(""" "start":"2026-04-10","list":"all" """, "list", "a start and an end")]
    [InlineData(""" "start":"2000-01-01","end":"2010-01-08","list":"all" """, "list", "3,660 listed dates")]
    [InlineData(""" "start":"0001-01-02","end":"0001-01-03" """, "start", "previous period")]
    [InlineData(""" "start":"0001-01-01","timeZone":"Asia/Tokyo" """, "start", "0001 to 9999")]
    [InlineData(""" "end":"9999-12-31" """, "end", "day after the end")]
    [InlineData(""" "preset":"lastYear","today":"0001-06-01" """, "preset", "0001 to 9999")]
    [InlineData(""" "preset":"next30Days","today":"9999-12-15" """, "preset", "0001 to 9999")]
    public void A_request_that_cannot_be_answered_names_its_member(string request, string path, string message) =>
        Resolve(request).IsInvalidAt(path, message);

    [Fact]
    public void A_list_may_be_as_long_as_the_limit() =>
        Assert.Equal(3_660, Resolve(""" "start":"2000-01-01","end":"2010-01-07","list":"all" """).Ok().Dates.Count);

    private static Result<DateRange> Resolve(string request) =>
        Engine.ResolveDateRange(Read<ResolveRangeRequest>(request));
}
