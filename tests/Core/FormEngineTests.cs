using FluentValidation;
using FormState.Contracts.Calendars;
using FormState.Contracts.DateRanges;
using FormState.Contracts.Json;
using FormState.Contracts.Repeaters;
using FormState.Contracts.Sliders;
using FormState.Contracts.Validation;
using NodaTime.Testing;

namespace FormState.Core.Tests;

public class FormEngineTests
{
    [Fact]
    public void An_engine_needs_no_options()
    {
        var grid = new FormEngine().CalendarGrid(new CalendarState { Month = new YearMonth(2026, 4) });

        Assert.Equal("April 2026", grid.Ok().Months[0].Label);
    }

    [Fact]
    public void Today_follows_the_clock()
    {
        var clock = new FakeClock(Now);
        var engine = new FormEngine(new FormEngineOptions { Clock = clock });
        clock.AdvanceDays(1);

        Assert.Equal(Date("2026-04-16"), engine.GetPreset(Preset.Today).Ok().Start);
    }

    [Theory]
    [InlineData(null, "avril 2026")]
    [InlineData("auto", "avril 2026")]
    [InlineData("de", "April 2026")]
    public void The_default_locale_holds_where_a_request_names_none(string locale, string label)
    {
        var engine = new FormEngine(new FormEngineOptions { DefaultLocale = "fr" });

        Assert.Equal(
            label,
            engine
                .GetCalendarGrid(new CalendarState { Month = new YearMonth(2026, 4), Locale = locale })
                .At("months.0.label")
        );
    }

    [Fact]
    public void Options_that_cannot_work_throw_at_once()
    {
        var locale = Assert.Throws<ArgumentException>(() =>
            new FormEngine(new FormEngineOptions { DefaultLocale = "klingon" })
        );
        var limit = Assert.Throws<ArgumentException>(() => EngineWith(new Limits { Rows = 0 }));

        Assert.Contains("klingon", locale.Message);
        Assert.Contains("Rows", limit.Message);
    }

    [Fact]
    public void A_problem_says_what_the_error_envelope_would()
    {
        var problem = Engine.CalendarGrid(new CalendarState { Months = 25 }).Problem;

        Assert.Equal("invalid_request", problem.Code);
        Assert.Equal("months: Send a number from 1 to 24.", problem.Message);
    }

    [Fact]
    public void Faults_past_the_limit_are_left_out()
    {
        var problem = EngineWith(new Limits { Violations = 2 })
            .CalendarGrid(new CalendarState { DisabledWeekdays = [7, 8, 9] })
            .Problem;

        Assert.Equal(
            ["disabledWeekdays.0", "disabledWeekdays.1"],
            problem.Violations.Select(violation => violation.Path)
        );
        Assert.True(problem.Truncated);
    }

    [Fact]
    public void What_json_could_not_hold_is_refused_at_its_path()
    {
        var nullRules = new Dictionary<string, RuleList> { ["a"] = null };
        var halfCharacter = JsonMap.Of(("name", JsonData.Of("\ud83c")));

        Engine
            .MutateSlider(
                new SliderMutation
                {
                    State = new SliderState { Values = [1] },
                    Operations = [null],
                }
            )
            .IsInvalidAt("operations.0", "null");
        Engine.Validate(new ValidateRequest { Data = JsonMap.Empty, Rules = nullRules }).IsInvalidAt("rules.a", "null");
        Engine
            .CalendarGrid(new CalendarState { Mode = (CalendarMode)9 })
            .IsInvalidAt("mode", "single, multiple, range");
        Engine.CalendarGrid(new CalendarState { Min = new LocalDate(0, 1, 1) }).IsInvalidAt("min", "0001 to 9999");
        Engine
            .CalendarGrid(
                new CalendarState { UnavailableDates = [new LocalDate(1404, 2, 31, CalendarSystem.PersianSimple)] }
            )
            .IsInvalidAt("unavailableDates.0", "ISO");
        Engine.CalendarGrid(new CalendarState { Month = new YearMonth(-5, 1) }).IsInvalidAt("month", "0001 to 9999");
        Engine.Validate(new ValidateRequest { Now = Instant.MinValue }).IsInvalidAt("now", "0001 to 9999");
        Engine
            .MountRepeater(new MountRepeaterRequest { Template = halfCharacter })
            .IsInvalidAt("template.name", "surrogate");
        Assert.Equal(ProblemKind.NotFound, Engine.GetPreset((Preset)99).Problem.Kind);
    }

    [Fact]
    public void A_definition_that_holds_itself_is_refused()
    {
        var children = new Dictionary<string, RepeaterDefinition>();
        var definition = new MountRepeaterRequest { Children = children };
        children["a"] = definition;
        children["b"] = definition;

        Assert.Contains("64 levels", Engine.MountRepeater(definition).Problem.Message);
    }

    [Fact]
    public void One_engine_serves_many_threads()
    {
        var engine = EngineWith(new Limits());
        var rules = new Dictionary<string, RuleList>
        {
            ["n"] = RuleList.Parse("integer|multiple_of:2|regex:/^[0-9]+$/"),
        };
        var passed = new bool[2_000];

        Parallel.For(0, passed.Length, number =>
            passed[number] = !engine
                .Validate(new ValidateRequest { Data = JsonMap.Of(("n", JsonData.Of(number))), Rules = rules })
                .Failed
        );

        Assert.Equal(Enumerable.Range(0, passed.Length).Select(int.IsEvenInteger), passed);
    }

    [Fact]
    public void The_hosts_own_validators_keep_their_names()
    {
        Engine.CalendarGrid(new CalendarState { MinRange = -1 }).IsInvalidAt("minRange");
        var own = new InlineValidator<CalendarState>();
        own.RuleFor(state => state.MinRange).NotNull();

        Assert.Equal("MinRange", own.Validate(new CalendarState()).Errors.Single().PropertyName);
    }
}
