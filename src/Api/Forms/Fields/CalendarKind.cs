using FormState.Api.Forms.Definitions;
using FormState.Api.Http;
using FormState.Api.Http.Converters;
using FormState.Api.Http.Errors;
using FormState.Api.Http.Input;
using FormState.Api.Localization;
using FormState.Api.Validation;
using FormState.Api.Validation.Values;
using FormState.Api.Widgets.Calendars;
using FormState.Contracts.Calendars;
using FormState.Contracts.Forms;

namespace FormState.Api.Forms.Fields;

/// <summary>date, dates and dateRange, held to the rules that draw their calendar.</summary>
internal sealed class CalendarKind(FormField owner, DateTimeZone formZone, Limits limits) : FieldKind(owner)
{
    private readonly CalendarState settings = SettingsOf(owner.Definition);
    private readonly DateTimeZone zone = Zones.Find(owner.Definition.Calendar?.TimeZone ?? "") ?? formZone;
    private RulesOfDay? recent;

    public override JsonData Empty => Owner.Type == FieldType.Dates ? JsonList.Empty : JsonData.Null;

    protected override string RuleName => "calendar";

    public static CalendarState SettingsOf(FieldDefinition field) => (field.Calendar ?? new CalendarState()) with
    {
        Mode = field.Type switch { FieldType.Dates => CalendarMode.Multiple, FieldType.DateRange => CalendarMode.Range, _ => CalendarMode.Single },
    };

    public LocalDate Today(Instant now) => settings.Today ?? now.InZone(zone).Date;

    public override void CheckSettings(Faults faults)
    {
        if (Definition.Calendar?.Mode is { } mode && mode != settings.Mode)
        {
            faults.Add($"{Owner.Source}.calendar.mode", $"This field's type needs the mode `{WireNames.Of(settings.Mode!.Value)}`. Leave it out.");
        }

        var setting = new DateSetting(LocaleCatalog.Unstated, zone, settings.Today ?? new LocalDate(2000, 1, 1), settings.StartDay ?? CldrSupplement.Monday, 1);
        if (settings.Month is not null && GridBuilder.RefuseView(new Calendar(settings with { YearsRange = null }, setting)) is { } problem)
        {
            faults.AddUnder($"{Owner.Source}.calendar", problem);
        }
    }

    public override FieldView Describe(FieldView view, Instant now) => view with { State = AsJson(RulesOn(Today(now)).State with { TimeZone = zone.Id, Selection = StartingSelection() }) };

    public override string Display(JsonData value, DisplayContext context) =>
        DateOf(value) is { } date ? context.Locale.ShortDate(date)
        : value is JsonMap range ? string.Join(" – ", range.Values.Select(end => Display(end, context)))
        : base.Display(value, context);

    protected override JsonData Read(JsonData sent)
    {
        if (Owner.Type == FieldType.Dates)
        {
            List<JsonData> dates = [.. EntriesOf(sent).Select(ReadDate).DistinctBy(date => date.AsString ?? (object)date).OrderBy(date => date.AsString, StringComparer.Ordinal)];
            return dates.Count == 0 ? JsonData.Null : new JsonList(dates);
        }

        return Owner.Type == FieldType.Date ? ReadDate(sent)
            : sent is not JsonMap range ? sent
            : range.Values.All(ValueFacts.IsEmpty) ? JsonData.Null
            : JsonMap.Of(("start", ReadDate(range.Find("start") ?? JsonData.Null)), ("end", ReadDate(range.Find("end") ?? JsonData.Null)));
    }

    protected override bool Accepts(Field field)
    {
        if (DaysOf(field.Value) is not { } days)
        {
            return field.Fail(Owner.Type switch
            {
                FieldType.Date => "calendar.date",
                FieldType.DateRange when field.Value is not JsonMap range || range.Values.Any(ValueFacts.IsEmpty) => "calendar.range",
                _ => "calendar.dates",
            });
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
            return days.SequenceEqual(new Calendar(settings with { Selection = StartingSelection() }, new(LocaleCatalog.Unstated, zone, default, 0, 1)).Picked) || field.Fail("calendar.readonly");
        }

        var rules = RulesOn(Today(field.Run.Now)).Rules;
        var refused = days.FindIndex(day => rules.RefuseDay(day) is not null);
        var reason = refused >= 0 ? rules.RefuseDay(days[refused]) : Owner.Type == FieldType.DateRange ? rules.RefuseSpan(days[0], days[1]) : null;
        var shown = reason switch { CalendarReason.BeforeMin => rules.First, CalendarReason.AfterMax => rules.Last, _ => days[Math.Max(refused, 0)] };
        return reason is null || field.Fail(
            $"calendar.{WireNames.Of(reason.Value)}",
            ("date", IsoDate.Format(Days.ToDate(shown))),
            ("length", Wording.Count((reason == CalendarReason.MinRange ? settings.MinRange : settings.MaxRange) ?? 0, settings.RangeUnit == RangeUnit.Nights ? "night" : "day")));
    }

    private static LocalDate? DateOf(JsonData? value) => IsoDate.Parse(value?.AsString);

    private JsonData ReadDate(JsonData sent) => sent.AsString is { } text && LenientDates.ReadDate(text.Trim(), zone) is { } date ? JsonData.Of(IsoDate.Format(date)) : sent;

    private List<int>? DaysOf(JsonData value)
    {
        var dates = (Owner.Type == FieldType.Date ? [value] : (value as JsonContainer)?.Values ?? [JsonData.Null]).Select(DateOf).ToList();
        return dates.Contains(null) || (Owner.Type == FieldType.DateRange && value is not JsonMap) ? null : dates.ConvertAll(date => date!.Value.Number());
    }

    private CalendarSelection? StartingSelection() => (Owner.Default is { } given ? DaysOf(Cast(given))?.ConvertAll(Days.ToDate) : null) is not { } dates ? settings.Selection : Owner.Type switch
    {
        FieldType.Date => new CalendarSelection { Date = dates[0] },
        FieldType.Dates => new CalendarSelection { Dates = dates },
        _ => new CalendarSelection { Start = dates[0], End = dates[1] },
    };

    /// <summary>The settings with the offsets turned into min and max.</summary>
    private RulesOfDay RulesOn(LocalDate today)
    {
        if (recent is { } known && known.Today == today)
        {
            return known;
        }

        LocalDate? Shifted(int? offset) => offset is { } days ? Days.ToDate(Math.Clamp(today.Number() + days, 0, Days.Last)) : null;
        var (min, max) = (new[] { settings.Min, Shifted(Definition.MinOffsetDays) }.Max(), new[] { settings.Max, Shifted(Definition.MaxOffsetDays) }.Min());
        // Once the offsets have moved past a fixed bound, no day is left; but a state needs min at or before max.
        var state = min > max ? settings with { Min = min, Max = min, UnavailableDates = [min.Value] } : settings with { Min = min, Max = max };
        return recent = new RulesOfDay(today, state, new DayRules(state));
    }

    private sealed record RulesOfDay(LocalDate Today, CalendarState State, DayRules Rules);
}
