using FormState.Contracts.Calendars;
using FormState.Contracts.Forms;
using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Forms.Definitions;
using FormState.Core.Input;
using FormState.Core.Localization;
using FormState.Core.Validation;
using FormState.Core.Validation.Values;
using FormState.Core.Widgets.Calendars;
using FormState.Core.Widgets.Days;

namespace FormState.Core.Forms.Fields;

/// <summary>date, dates and dateRange, held to the rules that draw their calendar.</summary>
internal sealed class CalendarKind(FormField owner, DateTimeZone? formZone, Limits limits) : FieldKind(owner)
{
    private readonly CalendarState settings = SettingsOf(owner.Definition);
    private readonly DateTimeZone? namedZone = Zones.Find(owner.Definition.Calendar?.TimeZone ?? "") ?? formZone;

    // Parsed when the form is compiled, so that no later request pays for them.
    private readonly (string Category, RepeatingDays Days)[] sources = DaySources.Of(SettingsOf(owner.Definition));

    // The rules move with the day, so those of the last day asked for are kept.
    private RulesOfDay? recent;

    public override JsonData Empty => Owner.Type == FieldType.Dates ? JsonList.Empty : JsonData.Null;

    protected override string RuleName => "calendar";

    protected override bool IsList => Owner.Type == FieldType.Dates;

    private DateTimeZone Zone => namedZone ?? DateTimeZone.Utc;

    private SentDates Dates => field ??= new SentDates(namedZone);

    public static CalendarState SettingsOf(FieldDefinition field) =>
        (field.Calendar ?? new CalendarState()) with
        {
            Mode = ModeOf(field),
        };

    public LocalDate Today(Instant now) => settings.Today ?? now.InZone(Zone).Date;

    public override void CheckSettings(Faults faults)
    {
        if (Definition.Calendar?.Mode is { } mode && mode != ModeOf(Definition))
        {
            faults.Add(
                $"{Owner.Source}.calendar.mode",
                $"This field's type needs the mode `{WireNames.For(ModeOf(Definition))}`. Leave it out."
            );
        }

        if (ValidateView(settings) is { } problem)
        {
            faults.AddUnder($"{Owner.Source}.calendar", problem);
        }
    }

    /// <summary>The offsets from today are left aside, since a verdict on them would not last.</summary>
    public override string? WhyNotStartingValue(JsonData value, Limits limits)
    {
        var cast = Cast(value);
        if (cast.IsNull)
        {
            return null;
        }

        if (DaysIn(cast) is not { } days || (Owner.Type == FieldType.DateRange && days[1] < days[0]))
        {
            return base.WhyNotStartingValue(value, limits);
        }

        if (ValidateView(settings with { Selection = ToSelection(days) }) is not null)
        {
            return $"Its month can't be drawn. {DayNumber.OutOfRange}";
        }

        var rules = new DayRules(settings, sources);
        var reason = days.Select(rules.WhyNotDay).FirstOrDefault(found => found is not null);
        if (Owner.Type == FieldType.DateRange)
        {
            reason ??= rules.WhyNotSpan(days[0], days[1]);
        }

        return reason is null || settings.Readonly == true
            ? null
            : $"Its calendar gives the reason `{WireNames.For(reason.Value)}`.";
    }

    public override FieldView Describe(FieldView view, ViewContext context)
    {
        var state = RulesOn(Today(context.Now)).State with
        {
            TimeZone = Zone.Id,
            Selection = StartingSelection(),
            Readonly = view.Readonly ?? settings.Readonly,
            SpecialTooltips = settings.SpecialTooltips?.ToDictionary(
                tooltip => tooltip.Key,
                tooltip => context.Texts.Translate(tooltip.Value)
            ),
        };
        return view with { State = JsonFormats.ToMap(state) };
    }

    public override string Display(JsonData value, DisplayContext context)
    {
        if (IsoDate.Parse(value.AsString) is { } date)
        {
            Work.Spend(6);
            return context.Locale.ShortDate(date);
        }

        return value is JsonMap range
            ? DisplayContext.JoinBriefly(" – ", range.Values.Select(end => Display(end, context)))
            : base.Display(value, context);
    }

    protected override JsonData Read(JsonData sent) =>
        Owner.Type switch
        {
            FieldType.Dates => Dates.ReadList(sent),
            FieldType.DateRange => Dates.ReadRange(sent),
            _ => Dates.ReadDate(sent),
        };

    protected override bool Accepts(Field field)
    {
        if (DaysIn(field.Value) is not { } days)
        {
            return field.Fail(MessageForUnreadable(field.Value));
        }

        if (days.Count > limits.CalendarDates)
        {
            return field.Fail("max.array", ("max", Wording.Number(limits.CalendarDates)));
        }

        if (Owner.Type == FieldType.DateRange && days[1] < days[0])
        {
            return field.Fail("calendar.order");
        }

        if (settings.Readonly == true)
        {
            Work.Spend(10 + (3L * (settings.Selection?.Dates?.Count ?? 0)));
            return days.SequenceEqual(CalendarModel.PickedDays(StartingSelection())) || field.Fail("calendar.readonly");
        }

        Work.Spend(6);
        var rules = RulesOn(Today(field.Run.Now)).Rules;
        foreach (var day in days)
        {
            if (rules.WhyNotDay(day) is { } reason)
            {
                // For a day beyond a bound, the message names the bound.
                return Refuse(field, reason, rules.Clamp(day));
            }
        }

        if (Owner.Type == FieldType.DateRange && rules.WhyNotSpan(days[0], days[1]) is { } spanReason)
        {
            return Refuse(field, spanReason, days[0]);
        }

        return true;
    }

    private static CalendarMode ModeOf(FieldDefinition field) =>
        field.Type switch
        {
            FieldType.Dates => CalendarMode.Multiple,
            FieldType.DateRange => CalendarMode.Range,
            _ => CalendarMode.Single,
        };

    private static LocalDate? PlusDays(LocalDate today, int? offset) =>
        (DayNumber.From(today) + offset)?.Clamp(DayNumber.MinValue, DayNumber.MaxValue).ToDate();

    private bool Refuse(Field field, CalendarReason reason, DayNumber day)
    {
        var length = reason == CalendarReason.MinRange ? settings.MinRange : settings.MaxRange;
        var unit = settings.RangeUnit == RangeUnit.Nights ? "night" : "day";
        return field.Fail(
            $"calendar.{WireNames.For(reason)}",
            ("date", IsoDate.Format(day.ToDate())),
            ("length", Wording.Count(length ?? 0, unit)),
            ("unit", unit),
            ("count", Wording.Number(length ?? 0))
        );
    }

    private string MessageForUnreadable(JsonData value) =>
        Owner.Type switch
        {
            FieldType.Date => "calendar.date",
            FieldType.DateRange when value is not JsonMap range || range.Values.Any(ValueFacts.IsEmpty) =>
                "calendar.range",
            _ => "calendar.dates",
        };

    private Problem? ValidateView(CalendarState state)
    {
        // Only the months are checked, so it does not matter which day is today.
        var anyDay = new LocalDate(2000, 1, 1);

        var setting = new DateSetting(
            LocaleCatalog.Unstated,
            Zone,
            anyDay,
            state.StartDay ?? CldrSupplement.Monday,
            FiscalYearStartMonth: 1
        );
        return GridLayout.ValidateView(new CalendarModel(state with { YearsRange = null }, setting));
    }

    /// <summary>
    /// The days of a value that has been cast. Null where it has the wrong shape, or a part is no date.
    /// </summary>
    private List<DayNumber>? DaysIn(JsonData value)
    {
        var parts = Owner.Type switch
        {
            FieldType.Dates => (value as JsonContainer)?.Values,
            FieldType.DateRange => (value as JsonMap)?.Values,
            _ => [value],
        };
        if (parts is null)
        {
            return null;
        }

        Work.Spend(4 + (2L * parts.Count));
        var days = parts.Select(part => DayNumber.From(IsoDate.Parse(part.AsString))).OfType<DayNumber>().ToList();
        return days.Count == parts.Count ? days : null;
    }

    private CalendarSelection? StartingSelection() =>
        Owner.Default is not null && DaysIn(Cast(Owner.Default)) is { } days ? ToSelection(days) : settings.Selection;

    private CalendarSelection ToSelection(List<DayNumber> days)
    {
        var dates = days.ConvertAll(day => day.ToDate());
        return Owner.Type switch
        {
            FieldType.Date => new CalendarSelection { Date = dates[0] },
            FieldType.Dates => new CalendarSelection { Dates = dates },
            _ => new CalendarSelection { Start = dates[0], End = dates[1] },
        };
    }

    private RulesOfDay RulesOn(LocalDate today)
    {
        var rules = recent;
        if (rules is null || rules.Today != today)
        {
            var state = StateOn(today);
            rules = new RulesOfDay(today, state, Work.ForFree(() => new DayRules(state, sources)));
            recent = rules;
        }

        return rules;
    }

    /// <summary>
    /// The settings with the offsets turned into min and max. Of a fixed bound and an offset, the tighter holds.
    /// </summary>
    private CalendarState StateOn(LocalDate today)
    {
        var min = new[] { settings.Min, PlusDays(today, Definition.MinOffsetDays) }.Max();
        var max = new[] { settings.Max, PlusDays(today, Definition.MaxOffsetDays) }.Min();

        // Once the offsets have moved past a fixed bound, no day is left; but a state needs min at or before max.
        return min > max
            ? settings with
            {
                Min = min,
                Max = min,
                UnavailableDates = [min.Value],
            }
            : settings with
            {
                Min = min,
                Max = max,
            };
    }

    private sealed record RulesOfDay(LocalDate Today, CalendarState State, DayRules Rules);
}
