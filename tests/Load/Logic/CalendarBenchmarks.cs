using BenchmarkDotNet.Attributes;
using FormState.Contracts.Calendars;
using FormState.Core;
using FormState.Core.Input;
using NodaTime;

namespace FormState.Load.Logic;

/// <summary>The two-month grid of requests/calendar.json, and the same with three rules and a country.</summary>
public class CalendarBenchmarks
{
    private readonly FormEngine engine = new();
    private readonly CalendarState plain = JsonFormats.Deserialize<CalendarState>(
        File.ReadAllText(Repository.PathOf("tests/Load/requests/calendar.json"))
    );
    private CalendarState closed;
    private int unseen;

    [GlobalSetup]
    public void Prepare() => closed = WithRules(new LocalDate(2020, 1, 1));

    [Benchmark(Baseline = true)]
    public object Plain() => Draw(plain);

    [Benchmark]
    public object ThreeRulesAndACountry() => Draw(closed);

    /// <summary>Each call has another start, in the seventeenth century, so no rule is found in the cache.</summary>
    [Benchmark]
    public object RulesNotSeenBefore()
    {
        unseen = (unseen + 1) % 30_000;
        return Draw(WithRules(new LocalDate(1601, 1, 1).PlusDays(unseen)));
    }

    private CalendarGrid Draw(CalendarState state) =>
        engine.CalendarGrid(state).Value ?? throw new InvalidOperationException("The sample must be valid.");

    private CalendarState WithRules(LocalDate start) =>
        plain with
        {
            RecurringDays =
            [
                new()
                {
                    Category = "closed",
                    Rule = "FREQ=WEEKLY;BYDAY=MO",
                    Start = start,
                },
                new()
                {
                    Category = "closed",
                    Rule = "FREQ=MONTHLY;BYDAY=-1FR",
                    Start = start,
                },
                new()
                {
                    Category = "market",
                    Rule = "FREQ=WEEKLY;INTERVAL=2;BYDAY=SA",
                    Start = start,
                },
            ],
            Holidays = ["DE"],
            SpecialDisabled = ["closed", "holiday"],
        };
}
