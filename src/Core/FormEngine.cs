using System.Collections.Concurrent;
using System.ComponentModel.DataAnnotations;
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
using FormState.Core.Widgets.Calendars;
using FormState.Core.Widgets.DateRanges;
using FormState.Core.Widgets.KeyValues;
using FormState.Core.Widgets.Progress;
using FormState.Core.Widgets.Repeaters;
using FormState.Core.Widgets.Sliders;

namespace FormState.Core;

/// <summary>
/// FormState's logic in process. Each method does what the route with that operation id does, and checks its request
/// in the same way. Bad input gives a <see cref="Problem"/> and throws nothing. An engine is safe to share between
/// threads.
/// </summary>
public sealed class FormEngine
{
    private readonly IClock clock;
    private readonly Locale defaultLocale;
    private readonly Limits limits;
    private readonly Operations operations;
    private readonly ConcurrentDictionary<Type, object> validators = new();

    /// <summary>An engine with the system's clock and the default limits.</summary>
    public FormEngine()
        : this(new FormEngineOptions()) { }

    /// <summary>An engine with your own clock, limits or default locale.</summary>
    /// <exception cref="ArgumentException">A limit is out of its range, or the default locale is unknown.</exception>
    /// <exception cref="PlatformNotSupportedException">The process runs without ICU.</exception>
    public FormEngine(FormEngineOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        if (!TextFolding.CanNormalize)
        {
            throw new PlatformNotSupportedException(
                "FormState needs ICU to compare text. Install libicu, and turn InvariantGlobalization off."
            );
        }

        var faults = new List<System.ComponentModel.DataAnnotations.ValidationResult>();
        if (
            !Validator.TryValidateObject(
                options.Limits,
                new ValidationContext(options.Limits),
                faults,
                validateAllProperties: true
            )
        )
        {
            throw new ArgumentException(faults[0].ErrorMessage, nameof(options));
        }

        if (!LocaleCatalog.IsAuto(options.DefaultLocale) && LocaleCatalog.Find(options.DefaultLocale) is null)
        {
            throw new ArgumentException(
                $"{Wording.Quote(options.DefaultLocale)} is not a BCP 47 tag of a known language.",
                nameof(options)
            );
        }

        clock = options.Clock;
        defaultLocale = LocaleCatalog.Resolve(options.DefaultLocale, LocaleCatalog.Unstated);
        limits = options.Limits;
        operations = new Operations(limits);
    }

    private RequestCulture Culture => new(defaultLocale, clock.GetCurrentInstant());

    /// <summary>Starts a repeater with blank or stored rows.</summary>
    public Result<RepeaterView> MountRepeater(MountRepeaterRequest request) =>
        Run(
            request,
            static limits => new MountRepeaterRequestValidator(limits),
            given => operations.MountRepeater(given)
        );

    /// <summary>Adds, copies, changes, moves or deletes a repeater's rows.</summary>
    public Result<RepeaterView> MutateRepeater(RepeaterMutation request) =>
        Run(request, static limits => new RepeaterMutationValidator(limits), given => operations.MutateRepeater(given));

    /// <summary>
    /// Checks a repeater's rows against Laravel's rules. Violations are reported under the rows' ids.
    /// </summary>
    public Result<ValidatedRows> ValidateRepeater(ValidateRepeaterRequest request) =>
        Run(
            request,
            static limits => new ValidateRepeaterRequestValidator(limits),
            given => operations.ValidateRepeater(given, Culture)
        );

    /// <summary>Turns key-value rows into an object, or an object into rows.</summary>
    public Result<KeyValueView> NormalizeKeyValues(KeyValueRequest request) =>
        Run(
            request,
            static limits => new KeyValueRequestValidator(limits),
            given => operations.NormalizeKeyValues(given, Culture)
        );

    /// <summary>Gives the month grids of a calendar.</summary>
    public Result<CalendarGrid> CalendarGrid(CalendarState state) =>
        Run(
            state,
            static limits => new CalendarStateValidator(limits),
            given => Operations.CalendarGrid(given, Culture)
        );

    /// <summary>The same as <see cref="CalendarGrid"/>, under the operation id of the GET route.</summary>
    public Result<CalendarGrid> GetCalendarGrid(CalendarState state) => CalendarGrid(state);

    /// <summary>Selects, navigates, presses keys or types in a calendar.</summary>
    public Result<CalendarUpdate> MutateCalendar(CalendarMutation request) =>
        Run(
            request,
            static limits => new CalendarMutationValidator(limits),
            given => operations.MutateCalendar(given, Culture)
        );

    /// <summary>Lists the date-range presets with their dates.</summary>
    public Result<IReadOnlyList<DateRange>> ListPresets(PresetListQuery? query = null) =>
        Run(
            query ?? new PresetListQuery(),
            static _ => new PresetListQueryValidator(),
            given => operations.ListPresets(given, Culture)
        );

    /// <summary>Gives the dates of one preset.</summary>
    public Result<DateRange> GetPreset(Preset preset, PresetQuery? query = null) =>
        Run(
            query ?? new PresetQuery(),
            static _ => new PresetQueryValidator(),
            given => operations.GetPreset(preset.ToString(), given, Culture)
        );

    /// <summary>Turns a preset or two dates into a range.</summary>
    public Result<DateRange> ResolveDateRange(ResolveRangeRequest request) =>
        Run(
            request,
            static _ => new ResolveRangeRequestValidator(),
            given => operations.ResolveDateRange(given, Culture)
        );

    /// <summary>Gives a progress bar's percent, text, colour and ARIA values.</summary>
    public Result<ProgressView> NormalizeProgress(ProgressRequest request) =>
        Run(request, static _ => new ProgressRequestValidator(), given => Operations.NormalizeProgress(given, Culture));

    /// <summary>The same as <see cref="NormalizeProgress"/>, under the operation id of the GET route.</summary>
    public Result<ProgressView> GetProgress(ProgressRequest request) => NormalizeProgress(request);

    /// <summary>Puts a slider's values on their steps, and gives its view.</summary>
    public Result<SliderView> NormalizeSlider(SliderState state) =>
        Run(
            state,
            static limits => new SliderStateValidator(limits),
            given => operations.NormalizeSlider(given, Culture)
        );

    /// <summary>Sets, moves, steps, taps or drags a slider's handles.</summary>
    public Result<SliderView> MutateSlider(SliderMutation request) =>
        Run(
            request,
            static limits => new SliderMutationValidator(limits),
            given => operations.MutateSlider(given, Culture)
        );

    /// <summary>
    /// Checks data against Laravel's rules. Data that fails them gives <see cref="ProblemKind.ValidationFailed"/>.
    /// </summary>
    public Result<ValidatedData> Validate(ValidateRequest request) =>
        Run(
            request,
            static limits => new ValidateRequestValidator(limits),
            given => operations.Validate(given, Culture)
        );

    /// <summary>
    /// Gives a form's visible fields, calculated values and violations. Invalid values are no problem, but a result.
    /// </summary>
    public Result<Evaluation> Evaluate(EvaluateRequest request) =>
        Run(request, static _ => new EvaluateRequestValidator(), given => operations.Forms.Evaluate(given, Culture));

    /// <summary>Gives the words of a form's buttons, widgets and notices.</summary>
    public Result<PageTexts> GetTexts(LocaleQuery? query = null) =>
        Run(
            query ?? new LocaleQuery(),
            static _ => new LocaleQueryValidator(),
            given => (Result<PageTexts>)Operations.GetTexts(given, Culture)
        );

    private Result<TResult> Run<T, TResult>(
        T request,
        Func<Limits, RequestValidator<T>> createValidator,
        Func<T, Result<TResult>> operation
    )
        where T : class
    {
        ArgumentNullException.ThrowIfNull(request);
        return limits.NewBudget().Run(() => Check(request, createValidator) ?? operation(request));
    }

    private Problem? Check<T>(T request, Func<Limits, RequestValidator<T>> createValidator)
        where T : class
    {
        var faults = new Faults(limits.Violations);
        RecordCheck.Run(request, limits, faults);
        if (!faults.Any)
        {
            // Building a validator compiles expressions, so each is built on first use and kept.
            var validator = (RequestValidator<T>)validators.GetOrAdd(typeof(T), _ => createValidator(limits));
            faults.AddFailures(validator.Validate(request).Errors);
        }

        return faults.Any ? faults.AsInvalidRequest() : null;
    }
}
