using FormState.Contracts.Calendars;
using FormState.Core.Errors;
using FormState.Core.Widgets.Days;

namespace FormState.Core.Widgets.Calendars;

/// <summary>A calendar's recurring days and holidays, each with the category that its days join.</summary>
internal static class DaySources
{
    public const string HolidayCategory = "holiday";

    public static bool AreIn(CalendarState state) => state.RecurringDays is not null || state.Holidays is not null;

    public static (string Category, RepeatingDays Days)[] Of(CalendarState state)
    {
        if (!AreIn(state))
        {
            return [];
        }

        var sources = new List<(string, RepeatingDays)>();
        foreach (var recurring in state.RecurringDays ?? [])
        {
            var recurrence = Recurrence.Parse(Validated.Member(recurring.Rule), Validated.Member(recurring.Start));
            sources.Add((Validated.Member(recurring.Category), Validated.Member(recurrence.Value)));
        }

        sources.AddRange(
            HolidayRegions.FindAll(state.Holidays).Select(region => (HolidayCategory, (RepeatingDays)region))
        );
        return [.. sources];
    }
}
