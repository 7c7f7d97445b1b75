using FormState.Contracts.Calendars;

namespace FormState.Core.Tests.Widgets;

/// <summary>Today is Wednesday, 2026-04-15.</summary>
public class CalendarOperationTests
{
    private const string Single = """ "selection":{"date":"2026-04-10"} """;
    private const string Multiple = """ "mode":"multiple","selection":{"dates":["2026-04-10","2026-04-20"]} """;
    private const string Empty = """ "mode":"range" """;
    private const string Started = """ "mode":"range","selection":{"start":"2026-04-10"} """;
    private const string Range = """ "mode":"range","selection":{"start":"2026-04-10","end":"2026-04-13"} """;

    [Theory]
    [InlineData(Single, "2026-04-12", """{"date":"2026-04-12"}""")]
    [InlineData(Single, "2026-04-10", """{"date":"2026-04-10"}""")]
    [InlineData(Multiple, "2026-04-12", """{"dates":["2026-04-10","2026-04-12","2026-04-20"]}""")]
    [InlineData(Multiple, "2026-04-10", """{"dates":["2026-04-20"]}""")]
    [InlineData(Empty, "2026-04-12", """{"start":"2026-04-12"}""")]
    [InlineData(Started, "2026-04-12", """{"start":"2026-04-10","end":"2026-04-12"}""")]
    [InlineData(Started, "2026-04-02", """{"start":"2026-04-02","end":"2026-04-10"}""")]
    [InlineData(Started, "2026-04-10", """{"start":"2026-04-10","end":"2026-04-10"}""")]
    [InlineData(Started + ""","minRange":2""", "2026-04-10", "{}")]
    [InlineData(Started + ""","minRange":2""", "2026-04-11", """{"start":"2026-04-10","end":"2026-04-11"}""")]
    [InlineData(Range, "2026-04-12", """{"start":"2026-04-12"}""")]
    public void Select_picks_toggles_or_completes_and_takes_the_focus(string state, string date, string selection)
    {
        var update = Mutate(state, $$"""{"op":"select","date":"{{date}}"}""");

        Assert.Equal(selection, update.At("state.selection"));
        Assert.Equal(selection, update.At("grid.selection"));
        Assert.Equal(date, update.At("state.focused"));
        Assert.Equal("""[{"op":"select","applied":true}]""", update.At("results"));
    }

    [Theory]
    [InlineData(Range, "{}")]
    [InlineData(Multiple, """{"dates":[]}""")]
    public void Clear_empties_the_selection(string state, string selection) =>
        Assert.Equal(selection, Mutate(state, """{"op":"clear"}""").At("state.selection"));

    [Theory]
    [InlineData(Range, "last7Days", """{"start":"2026-04-09","end":"2026-04-15"}""", "2026-04", "2026-04-15")]
    [InlineData(Range, "last30Days", """{"start":"2026-03-17","end":"2026-04-15"}""", "2026-04", "2026-04-15")]
    [InlineData(Range, "nextQuarter", """{"start":"2026-07-01","end":"2026-09-30"}""", "2026-07", "2026-07-01")]
    [InlineData(
        Range + ""","min":"2020-01-01" """,
        "allTime",
        """{"start":"2020-01-01","end":"2026-04-15"}""",
        "2026-04",
        "2026-04-15"
    )]
    [InlineData(
        Range + ""","min":"2020-01-01" """,
        "thisMonth",
        """{"start":"2026-04-01","end":"2026-04-30"}""",
        "2026-04",
        "2026-04-30"
    )]
    public void A_preset_picks_its_range_and_shows_an_end(
        string state,
        string preset,
        string selection,
        string month,
        string focused
    )
    {
        var update = Mutate(state, $$"""{"op":"preset","preset":"{{preset}}"}""");

        Assert.Equal(
            (selection, month, focused),
            (update.At("state.selection"), update.At("state.month"), update.At("state.focused"))
        );
    }

    [Theory]
    [InlineData("", """{"op":"next"}""", "2026-05")]
    [InlineData("", """{"op":"previous"},{"op":"previous"}""", "2026-02")]
    [InlineData("", """{"op":"goTo","month":"1999-12"}""", "1999-12")]
    [InlineData(""" "months":2,"min":"2026-02-28" """, """{"op":"goTo","month":"2026-01"}""", "2026-01")]
    [InlineData(""" "max":"2026-06-01" """, """{"op":"goTo","month":"2026-06"}""", "2026-06")]
    [InlineData(""" "month":"2030-01","readonly":true """, """{"op":"today"}""", "2026-04")]
    [InlineData(""" "month":"2030-01","min":"2027-03-05" """, """{"op":"today"}""", "2027-03")]
    public void Navigation_moves_the_view(string state, string operations, string month) =>
        Assert.Equal(month, Mutate(state, operations).At("state.month"));

    [Theory]
    [InlineData("", "ArrowLeft", false, "2026-04-14", "2026-04")]
    [InlineData("", "ArrowRight", false, "2026-04-16", "2026-04")]
    [InlineData(""" "locale":"he" """, "ArrowRight", false, "2026-04-14", "2026-04")]
    [InlineData("", "ArrowUp", false, "2026-04-08", "2026-04")]
    [InlineData("", "ArrowDown", false, "2026-04-22", "2026-04")]
    [InlineData("", "Home", false, "2026-04-13", "2026-04")]
    [InlineData("", "End", false, "2026-04-19", "2026-04")]
    [InlineData("", "PageUp", false, "2026-03-15", "2026-03")]
    [InlineData("", "PageDown", false, "2026-05-15", "2026-05")]
    [InlineData("", "PageUp", true, "2025-04-15", "2025-04")]
    [InlineData("", "PageDown", true, "2027-04-15", "2027-04")]
    [InlineData(""" "month":"2026-01","focused":"2026-01-31" """, "PageDown", false, "2026-02-28", "2026-02")]
    [InlineData(""" "months":2 """, "PageDown", false, "2026-05-15", "2026-04")]
    [InlineData(""" "months":2 """, "PageDown", true, "2027-04-15", "2027-03")]
    [InlineData(""" "max":"2026-04-17" """, "ArrowDown", false, "2026-04-17", "2026-04")]
    [InlineData(""" "allowNavigation":false,"focused":"2026-04-08" """, "ArrowUp", false, "2026-04-01", "2026-04")]
    public void A_key_moves_the_focus_and_the_view_follows(
        string state,
        string key,
        bool shift,
        string focused,
        string month
    )
    {
        var update = Engine.MutateCalendar(
            new CalendarMutation
            {
                State = Read<CalendarState>(state),
                Operations =
                [
                    new()
                    {
                        Op = CalendarOp.Key,
                        Key = key,
                        Shift = shift,
                    },
                ],
            }
        );

        Assert.Equal((focused, month), (update.At("state.focused"), update.At("state.month")));
    }

    [Theory]
    [InlineData("Enter")]
    [InlineData(" ")]
    [InlineData("Spacebar")]
    public void Enter_and_space_select_the_focused_day(string key) =>
        Assert.Equal("2026-04-15", Mutate("", $$"""{"op":"key","key":"{{key}}"}""").At("state.selection.date"));

    [Theory]
    [InlineData(""" "locale":"en-US" """, "date", "5/6/2026", """{"date":"2026-05-06"}""")]
    [InlineData(""" "locale":"en-GB" """, "date", "5/6/2026", """{"date":"2026-06-05"}""")]
    [InlineData(Multiple, "date", "2026-04-10", """{"dates":["2026-04-10","2026-04-20"]}""")]
    [InlineData(Multiple, "date", "2026-04-11", """{"dates":["2026-04-10","2026-04-11","2026-04-20"]}""")]
    [InlineData(Started, "date", "2026-04-10", """{"start":"2026-04-10","end":"2026-04-10"}""")]
    [InlineData(Range, "start", "2026-04-02", """{"start":"2026-04-02","end":"2026-04-13"}""")]
    [InlineData(Range, "start", "2026-04-13", """{"start":"2026-04-13","end":"2026-04-13"}""")]
    [InlineData(Range, "start", "2026-04-20", """{"start":"2026-04-20"}""")]
    [InlineData(Range + ""","maxRange":5""", "start", "2026-04-02", """{"start":"2026-04-02"}""")]
    [InlineData(Range, "end", "2026-04-20", """{"start":"2026-04-10","end":"2026-04-20"}""")]
    public void Type_reads_a_date_into_its_part(string state, string part, string text, string selection) =>
        Assert.Equal(
            selection,
            Mutate(state, $$"""{"op":"type","part":"{{part}}","text":"{{text}}"}""").At("state.selection")
        );

    [Theory]
    [InlineData("", "2027-01")]
    [InlineData(""" "allowNavigation":false """, "2026-04")]
    public void A_typed_date_is_shown_where_the_view_may_move(string state, string month) =>
        Assert.Equal(month, Mutate(state, """{"op":"type","text":"2027-01-05"}""").At("state.month"));

    [Theory]
    [InlineData(Single + ""","min":"2026-04-05" """, """{"op":"select","date":"2026-04-04"}""", "beforeMin")]
    [InlineData(Single + ""","min":"2026-04-01" """, """{"op":"previous"}""", "beforeMin")]
    [InlineData(Single + ""","min":"2026-04-01","months":2 """, """{"op":"goTo","month":"2026-02"}""", "beforeMin")]
    [InlineData(Single + ""","max":"2026-04-30" """, """{"op":"next"}""", "afterMax")]
    [InlineData(Single + ""","max":"2026-04-30" """, """{"op":"goTo","month":"2026-05"}""", "afterMax")]
    [InlineData(Range + ""","max":"2026-04-20" """, """{"op":"preset","preset":"thisMonth"}""", "afterMax")]
    [InlineData(
        Range + ""","unavailableDates":["2026-04-01"] """,
        """{"op":"preset","preset":"thisMonth"}""",
        "unavailable"
    )]
    [InlineData(
        Range + ""","disabledWeekdays":[0] """,
        """{"op":"type","part":"start","text":"2026-05-03"}""",
        "weekday"
    )]
    [InlineData(
        Single + ""","specialDays":{"a":["2030-01-01"]},"specialDisabled":["a"] """,
        """{"op":"select","date":"2030-01-01"}""",
        "special"
    )]
    [InlineData(Range + ""","minRange":3 """, """{"op":"type","part":"end","text":"2026-04-11"}""", "minRange")]
    [InlineData(Range + ""","maxRange":7 """, """{"op":"preset","preset":"thisMonth"}""", "maxRange")]
    [InlineData(
        Started + ""","contiguous":true,"unavailableDates":["2027-01-01"] """,
        """{"op":"select","date":"2030-01-01"}""",
        "contiguous"
    )]
    [InlineData(Single + ""","readonly":true """, """{"op":"select","date":"2026-04-04"}""", "readonly")]
    [InlineData(Single + ""","readonly":true """, """{"op":"clear"}""", "readonly")]
    [InlineData(Single + ""","readonly":true """, """{"op":"type","text":"2026-04-04"}""", "readonly")]
    [InlineData(Single + ""","readonly":true """, """{"op":"key","key":"Enter"}""", "readonly")]
    [InlineData(Range + ""","readonly":true """, """{"op":"preset","preset":"today"}""", "readonly")]
    [InlineData(Single, """{"op":"preset","preset":"today"}""", "notAllowed")]
    [InlineData(Range, """{"op":"preset","preset":"allTime"}""", "notAllowed")]
    [InlineData(Single, """{"op":"type","part":"end","text":"2026-04-04"}""", "notAllowed")]
    [InlineData(Single + ""","allowNavigation":false """, """{"op":"next"}""", "notAllowed")]
    [InlineData(Single + ""","allowNavigation":false """, """{"op":"today"}""", "notAllowed")]
    [InlineData(Single + ""","allowNavigation":false """, """{"op":"key","key":"PageUp"}""", "notAllowed")]
    [InlineData(""" "month":"0001-01" """, """{"op":"previous"}""", "notAllowed")]
    [InlineData(""" "month":"9999-12","startDay":6 """, """{"op":"next"}""", "notAllowed")]
    [InlineData(Single, """{"op":"type","text":"2026-02-30"}""", "unreadable")]
    public void A_refused_operation_gives_its_reason_and_changes_nothing(string state, string operation, string reason)
    {
        var update = Mutate(state, operation);

        Assert.Equal(("false", reason), (update.At("results.0.applied"), update.At("results.0.reason")));
        Assert.Equal(Mutate(state, "").At("state"), update.At("state"));
    }

    [Theory]
    [InlineData("{}", "operations.0.op", "select, clear")]
    [InlineData("""{"op":"select"}""", "operations.0.date", "`select` needs")]
    [InlineData("""{"op":"preset"}""", "operations.0.preset", "needs")]
    [InlineData("""{"op":"next"},{"op":"goTo"}""", "operations.1.month", "needs")]
    [InlineData("""{"op":"key","key":""}""", "operations.0.key", "needs")]
    [InlineData("""{"op":"key","key":"Tab"}""", "operations.0.key", "ArrowLeft, ArrowRight")]
    [InlineData("""{"op":"type"}""", "operations.0.text", "needs")]
    [InlineData("""{"op":"next","key":"Tab"}""", "operations.0.key", "`next` does not take")]
    [InlineData("""{"op":"next","shift":true}""", "operations.0.shift", "does not take")]
    [InlineData("""{"op":"next","text":"x"}""", "operations.0.text", "does not take")]
    [InlineData("""{"op":"next","part":"end"}""", "operations.0.part", "does not take")]
    [InlineData("""{"op":"goTo","month":"9999-12"}""", "operations.0", "0001 to 9999")]
    public void A_malformed_operation_names_its_member(string operations, string path, string message) =>
        Mutate("", operations).IsInvalidAt(path, message);

    [Fact]
    public void An_empty_text_counts_as_left_out_except_for_type()
    {
        var update = Mutate(Single, """{"op":"next","text":""},{"op":"type","text":""}""");

        Assert.Equal("true true", update.At("results.*.applied"));
        Assert.Equal("{}", update.At("state.selection"));
    }

    [Fact]
    public void A_faulty_state_is_named_under_state()
    {
        Engine.MutateCalendar(new CalendarMutation()).IsInvalidAt("state", "required");
        Mutate(""" "months":0 """, "").IsInvalidAt("state.months");
        Mutate(""" "month":"9999-12" """, "").IsInvalidAt("state.month");
    }

    [Fact]
    public void Operations_and_the_dates_that_they_add_have_limits()
    {
        var engine = EngineWith(new Limits { Operations = 1, CalendarDates = 2 });

        engine
            .MutateCalendar(ReadMutation<CalendarMutation>("", """{"op":"next"},{}"""))
            .IsInvalidAt("operations", "1 operation.");
        engine
            .MutateCalendar(ReadMutation<CalendarMutation>(Multiple, """{"op":"select","date":"2026-04-01"}"""))
            .IsInvalidAt("operations", "2 dates");
        Assert.False(engine.MutateCalendar(ReadMutation<CalendarMutation>(Multiple, """{"op":"next"}""")).Failed);
    }

    [Fact]
    public void A_range_can_end_on_exactly_the_days_that_keep_every_rule()
    {
        var day = Gen.Int[1, 30].Select(number => new LocalDate(2026, 4, number));
        var states = Gen.Select(
            day,
            day.Array[0, 2],
            day.Array[0, 2],
            Gen.Int[0, 6].Array[0, 1],
            Gen.Int[0, 4],
            Gen.Int[4, 20],
            Gen.Bool,
            (start, unavailable, shut, weekdays, minRange, maxRange, contiguous) =>
                new CalendarState
                {
                    Mode = CalendarMode.Range,
                    Selection = new() { Start = start },
                    UnavailableDates = unavailable,
                    SpecialDays = new Dictionary<string, IReadOnlyList<LocalDate>> { ["shut"] = shut },
                    SpecialDisabled = ["shut"],
                    DisabledWeekdays = weekdays,
                    MinRange = minRange,
                    MaxRange = maxRange,
                    Contiguous = contiguous,
                }
        );

        Property.Holds(
            Gen.Select(states, day),
            input =>
            {
                var (state, end) = input;
                var cell = Engine
                    .CalendarGrid(state)
                    .Ok()
                    .Months[0]
                    .Weeks.SelectMany(week => week.Days)
                    .Single(each => each.Date == end);
                var result = Engine
                    .MutateCalendar(
                        new CalendarMutation
                        {
                            State = state,
                            Operations = [new() { Op = CalendarOp.Select, Date = end }],
                        }
                    )
                    .Ok()
                    .Results[0];

                Assert.Equal(MayEndOn(state, end), result.Applied);
                Assert.Equal((!result.Applied, result.Reason), (cell.Disabled, cell.Reason));
            },
            count: 1_000
        );
    }

    /// <summary>The rules as the docs state them, by walking the days.</summary>
    private static bool MayEndOn(CalendarState state, LocalDate end)
    {
        bool IsFree(LocalDate date) =>
            !state.UnavailableDates.Contains(date)
            && !state.SpecialDays["shut"].Contains(date)
            && !state.DisabledWeekdays.Contains((int)date.ToDateOnly().DayOfWeek);

        var start = state.Selection.Start.Value;
        var days = new DateInterval(LocalDate.Min(start, end), LocalDate.Max(start, end)).ToList();
        var hasLength = days.Count >= state.MinRange && days.Count <= state.MaxRange;
        var isUnbroken = state.Contiguous != true || days.Skip(1).SkipLast(1).All(IsFree);
        return IsFree(end) && (end == start || (hasLength && isUnbroken));
    }

    private static Result<CalendarUpdate> Mutate(string state, string operations) =>
        Engine.MutateCalendar(ReadMutation<CalendarMutation>(state, operations));
}
