using FormState.Contracts.Calendars;
using FormState.Contracts.DateRanges;
using FormState.Contracts.Json;
using FormState.Contracts.Validation;
using FormState.Core;
using NodaTime;

var engine = new FormEngine(new FormEngineOptions { DefaultLocale = "en-GB" });

var grid = engine.CalendarGrid(new CalendarState { Month = new YearMonth(2026, 4) });
Console.WriteLine(grid.Failed ? grid.Problem.Message : grid.Value.Months[0].Label);

var range = engine.GetPreset(Preset.LastQuarter, new PresetQuery { Today = new LocalDate(2026, 4, 15) });
Console.WriteLine(range.Failed ? range.Problem.Message : $"{range.Value.Label} has {range.Value.Days} days.");

var check = engine.Validate(
    new ValidateRequest
    {
        Data = JsonMap.Parse("""{ "email": "ada@" }"""),
        Rules = new Dictionary<string, RuleList> { ["email"] = RuleList.Parse("required|email") },
    }
);
foreach (var violation in check.Problem?.Violations ?? [])
{
    Console.WriteLine($"{violation.Path}: {violation.Message}");
}
