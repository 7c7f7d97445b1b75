using FormState.Api.Localization;
using FormState.Contracts.Calendars;

namespace FormState.Api.Widgets.Calendars;

/// <summary>The categories and tooltips of the days in view.</summary>
internal sealed class SpecialDays
{
    private readonly Dictionary<int, List<string>> categoriesByDay = [];
    private readonly Dictionary<int, string> tooltipsByDay = [];

    public SpecialDays(CalendarState state, int firstDay, int lastDay)
    {
        if (state.SpecialDays is not { } special)
        {
            return;
        }

        foreach (var (category, dates) in special)
        {
            foreach (var date in dates)
            {
                if (date.Number() is var day && day >= firstDay && day <= lastDay)
                {
                    var categories = categoriesByDay.TryGetValue(day, out var known) ? known : categoriesByDay[day] = [];
                    if (categories.Count == 0 || categories[^1] != category)
                    {
                        categories.Add(category);
                    }
                }
            }
        }

        foreach (var (category, tooltip) in state.SpecialTooltips ?? Enumerable.Empty<KeyValuePair<string, string>>())
        {
            foreach (var date in special.GetValueOrDefault(category) ?? [])
            {
                tooltipsByDay.TryAdd(date.Number(), tooltip);
            }
        }
    }

    public (IReadOnlyList<string>? Categories, string? Tooltip) Of(int day) =>
        categoriesByDay.TryGetValue(day, out var categories) ? (categories, tooltipsByDay.GetValueOrDefault(day)) : default;
}
