using System.Globalization;
using FormState.Contracts.Calendars;
using FormState.Core.Budgets;
using FormState.Core.Input;

namespace FormState.Core.Localization;

/// <summary>A culture's names and formats, always Gregorian. There is one for each culture in use.</summary>
internal sealed class LocaleData
{
    // Formatting a long date is the dearest part of a grid's cell, so recent labels are kept. All cultures share one
    // table of fixed size, in which a new label replaces the one in its slot.
    private static readonly DayLabel?[] DayLabels = new DayLabel?[1 << 14];
    private static int instances;

    // Keeps two cultures that show the same month from using the same slots.
    private readonly int labelOffset = Interlocked.Increment(ref instances) * 1_031;

    public LocaleData(CldrCulture culture)
    {
        var dates = culture.DateTimeFormat;
        Culture = culture;
        Direction = culture.Direction;
        Phrases = Phrasebook.For(culture);
        var narrowNames = CldrSupplement.NarrowWeekdays(culture);
        var weekdays = Enumerable
            .Range(0, 7)
            .Select(day => new Weekday
            {
                Index = day,
                Long = dates.DayNames[day],
                Short = dates.AbbreviatedDayNames[day],
                Narrow = narrowNames[day],
            })
            .ToArray();
        WeekdaysByStartDay =
        [
            .. Enumerable
                .Range(0, 7)
                .Select(start => weekdays[start..].Concat(weekdays[..start]).ToList().AsReadOnly()),
        ];
        Months =
        [
            .. Enumerable
                .Range(1, 12)
                .Select(month => new MonthChoice { Value = month, Name = dates.GetMonthName(month) }),
        ];
    }

    public CldrCulture Culture { get; }

    public string Direction { get; }

    public Phrases Phrases { get; }

    /// <summary>That of the phrases, which are English where the culture's language is not offered.</summary>
    public string TextDirection => Phrases.IsEnglish ? "ltr" : Direction;

    public IReadOnlyList<IReadOnlyList<Weekday>> WeekdaysByStartDay { get; }

    public IReadOnlyList<MonthChoice> Months { get; }

    public DateStyles DateStyles => field ??= new DateStyles(Culture.Name);

    public TypedDateReader TypedDates => field ??= Work.ForFree(() => new TypedDateReader(Culture, DateStyles));

    public string LongDate(LocalDate date)
    {
        var slot = (labelOffset + (date.Year * 372) + (date.Month * 31) + date.Day) & (DayLabels.Length - 1);
        var label = DayLabels[slot];
        if (label is null || label.Owner != this || label.Date != date)
        {
            label = new DayLabel(this, date, date.ToDateOnly().ToString("D", Culture));
            DayLabels[slot] = label;
        }

        return label.Text;
    }

    public string ShortDate(LocalDate date) => date.ToDateOnly().ToString("d", Culture);

    public string ShortTime(TimeOnly time) => time.ToString("t", Culture);

    /// <summary>Such as "1,000 rows".</summary>
    public string Count(string unit, decimal number) => Phrases.Count(unit, number, Number(number));

    public string MonthAndYear(YearMonth month) => new DateOnly(month.Year, month.Month, 1).ToString("Y", Culture);

    /// <summary>Grouped, with exactly that many decimals, or with those that the number needs.</summary>
    public string Number(decimal number, int? decimals = null)
    {
        var rounded = decimals is { } places ? Math.Round(number, places, MidpointRounding.AwayFromZero) : number;
        var shown = Decimals.TrimZeros(rounded);
        return shown.ToString(string.Create(CultureInfo.InvariantCulture, $"N{decimals ?? shown.Scale}"), Culture);
    }

    private sealed record DayLabel(LocaleData Owner, LocalDate Date, string Text);
}
