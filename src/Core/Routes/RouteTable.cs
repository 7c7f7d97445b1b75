using FluentValidation;
using FormState.Contracts.Forms;
using FormState.Core.Forms;
using FormState.Core.Validation;
using FormState.Core.Widgets.Calendars;
using FormState.Core.Widgets.DateRanges;
using FormState.Core.Widgets.KeyValues;
using FormState.Core.Widgets.Progress;
using FormState.Core.Widgets.Repeaters;
using FormState.Core.Widgets.Sliders;

namespace FormState.Core.Routes;

/// <summary>Every route that needs no database. The server and the browser's engine both serve this table.</summary>
internal sealed class RouteTable
{
    private readonly Dictionary<string, Route> routes = [];
    private readonly Operations operations;

    public RouteTable(Limits limits, Operations operations)
    {
        this.operations = operations;
        Limits = limits;
        AddRows();
        AddDates();
        AddNumbers();
        AddForms();
    }

    public Limits Limits { get; }

    public IReadOnlyDictionary<string, Route> ById => routes;

    private void AddRows()
    {
        Add(
            "mountRepeater",
            "POST /v1/repeaters/mount",
            () => new MountRepeaterRequestValidator(Limits),
            (request, call) => operations.MountRepeater(request)
        );
        Add(
            "mutateRepeater",
            "POST /v1/repeaters/mutate",
            () => new RepeaterMutationValidator(Limits),
            (request, call) => operations.MutateRepeater(request)
        );
        Add(
            "validateRepeater",
            "POST /v1/repeaters/validate",
            () => new ValidateRepeaterRequestValidator(Limits),
            (request, call) => operations.ValidateRepeater(request, call.Culture)
        );
        Add(
            "normalizeKeyValues",
            "POST /v1/key-values/normalize",
            () => new KeyValueRequestValidator(Limits),
            (request, call) => operations.NormalizeKeyValues(request, call.Culture)
        );
    }

    private void AddDates()
    {
        Add(
            "calendarGrid",
            "POST /v1/calendars/grid",
            () => new CalendarStateValidator(Limits),
            (state, call) => Operations.CalendarGrid(state, call.Culture)
        );
        Add(
            "getCalendarGrid",
            "GET /v1/calendars/grid",
            () => new CalendarStateValidator(Limits),
            (state, call) => Operations.CalendarGrid(state, call.Culture)
        );
        Add(
            "mutateCalendar",
            "POST /v1/calendars/mutate",
            () => new CalendarMutationValidator(Limits),
            (request, call) => operations.MutateCalendar(request, call.Culture)
        );
        Add(
            "listPresets",
            "GET /v1/date-ranges/presets",
            () => new PresetListQueryValidator(),
            (query, call) => operations.ListPresets(query, call.Culture)
        );
        Add(
            "getPreset",
            "GET /v1/date-ranges/presets/{preset}",
            () => new PresetQueryValidator(),
            (query, call) => operations.GetPreset(call.Argument, query, call.Culture)
        );
        Add(
            "resolveDateRange",
            "POST /v1/date-ranges/resolve",
            () => new ResolveRangeRequestValidator(),
            (request, call) => operations.ResolveDateRange(request, call.Culture)
        );
    }

    private void AddNumbers()
    {
        Add(
            "normalizeProgress",
            "POST /v1/progress/normalize",
            () => new ProgressRequestValidator(),
            (request, call) => Operations.NormalizeProgress(request, call.Culture)
        );
        Add(
            "getProgress",
            "GET /v1/progress/normalize",
            () => new ProgressRequestValidator(),
            (request, call) => Operations.NormalizeProgress(request, call.Culture)
        );
        Add(
            "normalizeSlider",
            "POST /v1/sliders/normalize",
            () => new SliderStateValidator(Limits),
            (state, call) => operations.NormalizeSlider(state, call.Culture)
        );
        Add(
            "mutateSlider",
            "POST /v1/sliders/mutate",
            () => new SliderMutationValidator(Limits),
            (request, call) => operations.MutateSlider(request, call.Culture)
        );
    }

    private void AddForms()
    {
        Add(
            "validate",
            "POST /v1/validate",
            () => new ValidateRequestValidator(Limits),
            (request, call) => operations.Validate(request, call.Culture)
        );
        Add(
            "evaluate",
            "POST /v1/evaluate",
            () => new EvaluateRequestValidator(),
            (request, call) => operations.Forms.Evaluate(request, call.Culture)
        );
        Add(
            "getTexts",
            "GET /v1/texts",
            () => new LocaleQueryValidator(),
            (query, call) => (Result<PageTexts>)Operations.GetTexts(query, call.Culture)
        );
    }

    private void Add<TRequest, TData>(
        string id,
        string address,
        Func<IValidator<TRequest>> createValidator,
        Func<TRequest, RouteCall, Result<TData>> run
    )
        where TRequest : class
    {
        var parts = address.Split(' ');
        routes.Add(id, new Route<TRequest, TData>(parts[0], parts[1], Limits, createValidator, run));
    }
}
