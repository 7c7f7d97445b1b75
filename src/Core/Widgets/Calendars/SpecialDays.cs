using System.Collections.Frozen;
using System.Runtime.InteropServices;
using FormState.Core.Localization;
using FormState.Core.Widgets.Days;

namespace FormState.Core.Widgets.Calendars;

/// <summary>The categories and tooltips of the days in view.</summary>
internal sealed class SpecialDays
{
    private readonly Dictionary<DayNumber, List<string>> categoriesByDay = [];
    private readonly Dictionary<DayNumber, string> tooltipsByDay = [];
    private readonly Dictionary<string, List<DayNumber>> daysByCategory = [];

    public SpecialDays(CalendarModel calendar, DayNumber firstCell, DayNumber lastCell)
    {
        var state = calendar.State;
        foreach (var (category, dates) in state.SpecialDays ?? FrozenDictionary<string, IReadOnlyList<LocalDate>>.Empty)
        {
            Add(category, dates.Select(DayNumber.From).Where(day => day >= firstCell && day <= lastCell).Distinct());
        }

        foreach (var (category, days) in calendar.Rules.Sources)
        {
            Add(category, days.Between(firstCell, lastCell), mayRepeat: true);
        }

        // A day in several categories gets the first tooltip that fits.
        foreach (var (category, tooltip) in state.SpecialTooltips ?? FrozenDictionary<string, string>.Empty)
        {
            daysByCategory.GetValueOrDefault(category)?.ForEach(day => tooltipsByDay.TryAdd(day, tooltip));
        }

        foreach (var region in calendar.Rules.Sources.Select(source => source.Days).OfType<HolidayRegion>())
        {
            foreach (var day in region.Between(firstCell, lastCell))
            {
                tooltipsByDay.TryAdd(day, region.NameOf(day, calendar.Setting.Locale.Data.Culture));
            }
        }
    }

    public IReadOnlyList<string>? CategoriesOf(DayNumber day) => categoriesByDay.GetValueOrDefault(day);

    public string? TooltipOf(DayNumber day) => tooltipsByDay.GetValueOrDefault(day);

    /// <param name="mayRepeat">
    /// A day may have this category already. Looking is too slow for thousands of listed ones.
    /// </param>
    private void Add(string category, IEnumerable<DayNumber> days, bool mayRepeat = false)
    {
        foreach (var day in days)
        {
            var categories = CollectionsMarshal.GetValueRefOrAddDefault(categoriesByDay, day, out _) ??= [];
            if (mayRepeat && categories.Contains(category))
            {
                continue;
            }

            categories.Add(category);
            var ofCategory = CollectionsMarshal.GetValueRefOrAddDefault(daysByCategory, category, out _) ??= [];
            ofCategory.Add(day);
        }
    }
}
