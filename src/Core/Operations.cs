using FormState.Contracts.Calendars;
using FormState.Contracts.DateRanges;
using FormState.Contracts.Forms;
using FormState.Contracts.KeyValues;
using FormState.Contracts.Progress;
using FormState.Contracts.Repeaters;
using FormState.Contracts.Sliders;
using FormState.Contracts.Validation;
using FormState.Core.Errors;
using FormState.Core.Forms;
using FormState.Core.Input;
using FormState.Core.Localization;
using FormState.Core.Validation;
using FormState.Core.Validation.Values;
using FormState.Core.Widgets.Calendars;
using FormState.Core.Widgets.DateRanges;
using FormState.Core.Widgets.KeyValues;
using FormState.Core.Widgets.Progress;
using FormState.Core.Widgets.Repeaters;
using FormState.Core.Widgets.Sliders;

namespace FormState.Core;

/// <summary>
/// The work behind each route that needs no database, on requests that have passed their validators.
/// The server and <see cref="FormEngine"/> both end here.
/// </summary>
internal sealed class Operations(Limits limits)
{
    private readonly RuleSetCache ruleSets = new(limits);

    public FormEvaluator Forms { get; } = new(limits);

    public static PageTexts GetTexts(LocaleQuery query, RequestCulture culture)
    {
        var locale = culture.LocaleFor(query.Locale).Data;
        var texts = locale.Phrases.Under("page.");

        // A page that evaluates a form by itself also names its steps by itself.
        texts["step"] = locale.Phrases["step"];
        texts["confirm"] = locale.Phrases["confirm"];
        return new PageTexts
        {
            Language = locale.Phrases.Language,
            Direction = locale.TextDirection,
            Texts = texts,
        };
    }

    public static Result<CalendarGrid> CalendarGrid(CalendarState state, RequestCulture culture) =>
        GridBuilder.Build(new CalendarModel(state, culture.DateSettingFor(state)));

    public static Result<ProgressView> NormalizeProgress(ProgressRequest request, RequestCulture culture) =>
        ProgressBar.Show(request, culture.LocaleFor(request.Locale));

    public Result<RepeaterView> MountRepeater(MountRepeaterRequest request) =>
        Repeater.Mount(request, request.Values, limits);

    public Result<RepeaterView> MutateRepeater(RepeaterMutation request) =>
        Repeater.Mutate(Validated.Member(request.State), request.Operations ?? [], limits);

    public Result<ValidatedRows> ValidateRepeater(ValidateRepeaterRequest request, RequestCulture culture) =>
        RepeaterValidation.Validate(request, culture, ruleSets, limits);

    public Result<KeyValueView> NormalizeKeyValues(KeyValueRequest request, RequestCulture culture)
    {
        var rows = request.Rows ?? KeyValueRows.FromEntries(request.Entries ?? JsonMap.Empty);
        return KeyValueRows.Normalize(rows, request, culture.Locale.Data, limits);
    }

    public Result<CalendarUpdate> MutateCalendar(CalendarMutation request, RequestCulture culture)
    {
        var state = Validated.Member(request.State);
        var calendar = new CalendarModel(state, culture.DateSettingFor(state));
        return new CalendarEditor(calendar).Run(request.Operations ?? [], limits);
    }

    public Result<IReadOnlyList<DateRange>> ListPresets(PresetListQuery query, RequestCulture culture)
    {
        var resolver = new RangeResolver(culture.DateSettingFor(query), limits);
        var presets = query.Only is { Count: > 0 } only ? only.Distinct() : Enum.GetValues<Preset>();
        var ranges = new List<DateRange>();
        foreach (var preset in presets)
        {
            var range = resolver.Resolve(new ResolveRangeRequest { Preset = preset });
            if (range.Failed)
            {
                return range.Problem;
            }

            ranges.Add(range.Value);
        }

        return ranges;
    }

    public Result<DateRange> GetPreset(string name, PresetQuery query, RequestCulture culture)
    {
        if (WireNames.Find<Preset>(name) is not { } preset)
        {
            var message = $"There is no preset {Wording.Quote(name)}.";
            return ProblemKind.NotFound.Because(Suggestions.AddTo(message, name, WireNames.All(typeof(Preset))));
        }

        var resolver = new RangeResolver(culture.DateSettingFor(query), limits);
        return resolver.Resolve(new ResolveRangeRequest { Preset = preset });
    }

    public Result<DateRange> ResolveDateRange(ResolveRangeRequest request, RequestCulture culture) =>
        new RangeResolver(culture.DateSettingFor(request), limits).Resolve(request);

    public Result<SliderView> NormalizeSlider(SliderState state, RequestCulture culture)
    {
        var slider = Slider.Create(state, limits);
        return slider.Failed ? slider.Problem : slider.Value.Run([], culture);
    }

    public Result<SliderView> MutateSlider(SliderMutation request, RequestCulture culture)
    {
        var slider = Slider.Create(Validated.Member(request.State), limits);
        return slider.Failed ? slider.Problem.Under("state") : slider.Value.Run(request.Operations ?? [], culture);
    }

    public Result<ValidatedData> Validate(ValidateRequest request, RequestCulture culture)
    {
        var rules = ruleSets.Get(request);
        if (rules.Failed)
        {
            return rules.Problem;
        }

        var data = Validated.Member(request.Data);
        if (request.Trim == true)
        {
            data = data.Map(ValueFacts.Trimmed);
        }

        var validated = rules.Value.Validate(data, RunOptions.From(request, culture), limits);
        return validated.Failed
            ? validated.Problem
            : new ValidatedData { Validated = validated.Value, Skipped = rules.Value.Skipped };
    }
}
