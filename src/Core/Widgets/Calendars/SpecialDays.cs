using System.Collections.Frozen;
using FormState.Contracts.Calendars;
using FormState.Core.Localization;

namespace FormState.Core.Widgets.Calendars;

/// <summary>The categories and tooltips of the days in view.</summary>
internal sealed class SpecialDays
{
    private readonly Dictionary<DayNumber, List<string>> categoriesByDay = [];
    private readonly Dictionary<DayNumber, string> tooltipsByDay = [];

    public SpecialDays(CalendarState state, DayNumber firstCell, DayNumber lastCell)
    {
        if (state.SpecialDays is not { } datesByCategory)
        {
            return;
        }

        IEnumerable<DayNumber> DaysInView(string category) =>
            (datesByCategory.GetValueOrDefault(category) ?? [])
                .Select(DayNumber.From)
                .Where(day => day >= firstCell && day <= lastCell)
                .Distinct();

        foreach (var category in datesByCategory.Keys)
        {
            foreach (var day in DaysInView(category))
            {
                categoriesByDay.TryAdd(day, []);
                categoriesByDay[day].Add(category);
            }
        }

        // A day in several categories gets the first tooltip that fits.
        foreach (var (category, tooltip) in state.SpecialTooltips ?? FrozenDictionary<string, string>.Empty)
        {
            foreach (var day in DaysInView(category))
            {
                tooltipsByDay.TryAdd(day, tooltip);
            }
        }
    }

    public IReadOnlyList<string>? CategoriesOf(DayNumber day) =>
        categoriesByDay.TryGetValue(day, out var categories) ? categories : null;

    public string? TooltipOf(DayNumber day) => tooltipsByDay.TryGetValue(day, out var tooltip) ? tooltip : null;
}
