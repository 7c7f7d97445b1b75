using FormState.Contracts.DateRanges;

namespace FormState.Core.Tests.Widgets;

/// <summary>Today is Wednesday, 2026-04-15, and weeks start on Monday, unless a row says otherwise.</summary>
public class PresetTests
{
    public static TheoryData<Preset, string, string, string> AllPresets =>
        new()
        {
            { Preset.Today, "Today", "2026-04-15", "2026-04-15" },
            { Preset.Yesterday, "Yesterday", "2026-04-14", "2026-04-14" },
            { Preset.Tomorrow, "Tomorrow", "2026-04-16", "2026-04-16" },
            { Preset.ThisWeek, "This week", "2026-04-13", "2026-04-19" },
            { Preset.ThisMonth, "This month", "2026-04-01", "2026-04-30" },
            { Preset.ThisQuarter, "This quarter", "2026-04-01", "2026-06-30" },
            { Preset.ThisYear, "This year", "2026-01-01", "2026-12-31" },
            { Preset.LastWeek, "Last week", "2026-04-06", "2026-04-12" },
            { Preset.LastMonth, "Last month", "2026-03-01", "2026-03-31" },
            { Preset.LastQuarter, "Last quarter", "2026-01-01", "2026-03-31" },
            { Preset.LastYear, "Last year", "2025-01-01", "2025-12-31" },
            { Preset.NextWeek, "Next week", "2026-04-20", "2026-04-26" },
            { Preset.NextMonth, "Next month", "2026-05-01", "2026-05-31" },
            { Preset.NextQuarter, "Next quarter", "2026-07-01", "2026-09-30" },
            { Preset.NextYear, "Next year", "2027-01-01", "2027-12-31" },
            { Preset.Last7Days, "Last 7 days", "2026-04-09", "2026-04-15" },
            { Preset.Last14Days, "Last 14 days", "2026-04-02", "2026-04-15" },
            { Preset.Last30Days, "Last 30 days", "2026-03-17", "2026-04-15" },
            { Preset.Last3Months, "Last 3 months", "2026-01-16", "2026-04-15" },
            { Preset.Last6Months, "Last 6 months", "2025-10-16", "2026-04-15" },
            { Preset.YearToDate, "Year to date", "2026-01-01", "2026-04-15" },
            { Preset.LastWeekToDate, "Last week to date", "2026-04-06", "2026-04-15" },
            { Preset.LastMonthToDate, "Last month to date", "2026-03-01", "2026-04-15" },
            { Preset.LastQuarterToDate, "Last quarter to date", "2026-01-01", "2026-04-15" },
            { Preset.Next7Days, "Next 7 days", "2026-04-15", "2026-04-22" },
            { Preset.Next14Days, "Next 14 days", "2026-04-15", "2026-04-29" },
            { Preset.Next30Days, "Next 30 days", "2026-04-15", "2026-05-15" },
            { Preset.Next3Months, "Next 3 months", "2026-04-15", "2026-07-15" },
            { Preset.Next6Months, "Next 6 months", "2026-04-15", "2026-10-15" },
            { Preset.AllTime, "All time", "-", "2026-04-15" },
        };

    [Theory]
    [MemberData(nameof(AllPresets))]
    public void A_preset_has_its_label_and_dates(Preset preset, string label, string start, string end)
    {
        var range = Engine.GetPreset(preset);

        Assert.Equal((label, start, end), (range.At("label"), range.At("start?"), range.At("end")));
    }

    [Fact]
    public void The_list_has_every_preset_in_order() =>
        Assert.Equal(AllPresets.Select(row => row.Data.Item2), Engine.ListPresets().Ok().Select(range => range.Label));

    [Fact]
    public void Only_picks_and_orders_the_list()
    {
        Assert.Equal(
            "lastYear today",
            Engine
                .ListPresets(new PresetListQuery { Only = [Preset.LastYear, Preset.Today, Preset.LastYear] })
                .At("*.preset")
        );
        Assert.Equal(30, Engine.ListPresets(new PresetListQuery { Only = [] }).Ok().Count);
    }

    [Theory]
    [InlineData(Preset.ThisWeek, """ "startDay":0 """, "2026-04-12", "2026-04-18")]
    [InlineData(Preset.LastWeek, """ "locale":"ar-EG" """, "2026-04-04", "2026-04-10")]
    [InlineData(Preset.ThisQuarter, """ "fiscalYearStartMonth":2 """, "2026-02-01", "2026-04-30")]
    [InlineData(Preset.ThisYear, """ "fiscalYearStartMonth":7 """, "2025-07-01", "2026-06-30")]
    [InlineData(Preset.YearToDate, """ "fiscalYearStartMonth":10 """, "2025-10-01", "2026-04-15")]
    [InlineData(Preset.LastQuarterToDate, """ "today":"2026-08-20" """, "2026-04-01", "2026-08-20")]
    [InlineData(Preset.Today, """ "timeZone":"Pacific/Kiritimati" """, "2026-04-16", "2026-04-16")]
    [InlineData(Preset.LastMonth, """ "today":"2024-03-31" """, "2024-02-01", "2024-02-29")]
    [InlineData(Preset.Last3Months, """ "today":"2026-05-31" """, "2026-03-01", "2026-05-31")]
    [InlineData(Preset.Next6Months, """ "today":"2026-08-31" """, "2026-08-31", "2027-02-28")]
    public void A_preset_follows_the_week_the_fiscal_year_the_zone_and_short_months(
        Preset preset,
        string query,
        string start,
        string end
    )
    {
        var range = Engine.GetPreset(preset, Read<PresetQuery>(query));

        Assert.Equal((start, end), (range.At("start"), range.At("end")));
    }

    [Fact]
    public void A_list_with_a_preset_beyond_the_years_is_refused() =>
        Engine.ListPresets(new PresetListQuery { Today = Date("9999-12-01") }).IsInvalidAt("preset", "9999");

    [Fact]
    public void The_last_this_and_next_period_follow_each_other_around_today()
    {
        Preset[][] periods =
        [
            [Preset.LastWeek, Preset.ThisWeek, Preset.NextWeek],
            [Preset.LastMonth, Preset.ThisMonth, Preset.NextMonth],
            [Preset.LastQuarter, Preset.ThisQuarter, Preset.NextQuarter],
            [Preset.LastYear, Preset.ThisYear, Preset.NextYear],
        ];
        var queries = Gen.Select(
            Gen.Int[0, 200_000],
            Gen.Int[0, 6],
            Gen.Int[1, 12],
            Gen.OneOf(periods),
            (days, startDay, fiscal, only) =>
                new PresetListQuery
                {
                    Today = Date("1800-01-01").PlusDays(days),
                    StartDay = startDay,
                    FiscalYearStartMonth = fiscal,
                    Only = only,
                }
        );

        Property.Holds(queries, query =>
        {
            var ranges = Engine.ListPresets(query).Ok();

            Assert.InRange(query.Today.Value, ranges[1].Start.Value, ranges[1].End.Value);
            Assert.Equal(ranges[0].End.Value.PlusDays(1), ranges[1].Start);
            Assert.Equal(ranges[1].End.Value.PlusDays(1), ranges[2].Start);
        });
    }
}
