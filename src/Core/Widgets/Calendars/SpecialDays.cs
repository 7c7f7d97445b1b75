using System.Collections.Frozen;
using System.Runtime.InteropServices;
using FormState.Core.Budgets;
using FormState.Core.Localization;
using FormState.Core.Widgets.Days;

namespace FormState.Core.Widgets.Calendars;

/// <summary>The categories and tooltips of the days in view.</summary>
internal sealed class SpecialDays
{
    private readonly DayNumber firstCell;
    private readonly SpecialDay?[] daysInView;
    private readonly Dictionary<string, List<SpecialDay>> daysByCategory = [];

    public SpecialDays(CalendarModel calendar, DayNumber firstCell, DayNumber lastCell)
    {
        this.firstCell = firstCell;
        daysInView = new SpecialDay?[lastCell - firstCell + 1];

        var state = calendar.State;
        foreach (var (category, dates) in state.SpecialDays ?? FrozenDictionary<string, IReadOnlyList<LocalDate>>.Empty)
        {
            AddListed(category, dates, lastCell);
        }

        foreach (var (category, days) in calendar.Rules.Sources)
        {
            AddRepeating(category, days.Between(firstCell, lastCell));
        }

        // A day in several categories gets the first tooltip that fits.
        foreach (var (category, tooltip) in state.SpecialTooltips ?? FrozenDictionary<string, string>.Empty)
        {
            foreach (var day in daysByCategory.GetValueOrDefault(category) ?? [])
            {
                day.Tooltip ??= tooltip;
            }
        }

        foreach (var region in calendar.Rules.Sources.Select(source => source.Days).OfType<HolidayRegion>())
        {
            foreach (var day in region.Between(firstCell, lastCell))
            {
                Find(day)?.Tooltip ??= region.NameOf(day, calendar.Setting.Locale.Data.Culture);
            }
        }
    }

    /// <param name="day">It must be in view.</param>
    public SpecialDay? Find(DayNumber day) => daysInView[day - firstCell];

    private void AddListed(string category, IReadOnlyList<LocalDate> dates, DayNumber lastCell)
    {
        foreach (var date in dates)
        {
            // Categories are added one after another, so a date that is listed twice has this one last.
            var day = DayNumber.From(date);
            if (day >= firstCell && day <= lastCell && Find(day)?.Categories[^1] != category)
            {
                Add(category, day);
            }
        }
    }

    private void AddRepeating(string category, IEnumerable<DayNumber> days)
    {
        foreach (var day in days)
        {
            Work.Spend(4 + ((Find(day)?.Categories.Count ?? 0) / 4));
            if (Find(day)?.Categories.Contains(category) != true)
            {
                Add(category, day);
            }
        }
    }

    private void Add(string category, DayNumber day)
    {
        var special = daysInView[day - firstCell] ??= new SpecialDay();
        special.Categories.Add(category);

        var ofCategory = CollectionsMarshal.GetValueRefOrAddDefault(daysByCategory, category, out _) ??= [];
        ofCategory.Add(special);
    }
}

internal sealed class SpecialDay
{
    public List<string> Categories { get; } = [];

    public string? Tooltip { get; set; }
}
