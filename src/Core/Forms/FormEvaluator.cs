using System.Collections.Frozen;
using FormState.Contracts.Forms;
using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Forms.Definitions;
using FormState.Core.Forms.Fields;
using FormState.Core.Forms.Values;
using FormState.Core.Input;
using FormState.Core.Localization;

namespace FormState.Core.Forms;

/// <summary>
/// A whole form as a pure function. It reads and checks values with the code that a submission meets.
/// </summary>
internal sealed class FormEvaluator(Limits limits)
{
    private const int CacheBytes = 8 << 20;
    private const int MaxEntryBytes = 6 << 20;
    private const int MaxCachedLength = 256 << 10;

    private readonly SizedCache<string, Measured<Result<Form>>> compiled = new(CacheBytes);
    private readonly Lazy<FormDefinitionValidator> validator = new(() => new FormDefinitionValidator(limits));

    public Result<Evaluation> Evaluate(EvaluateRequest request, RequestCulture culture)
    {
        var form = Compile(Validated.Member(request.Definition));
        if (form.Failed)
        {
            return form.Problem.Under("definition");
        }

        var evaluation = Evaluate(form.Value, request, culture);
        if (evaluation.Failed)
        {
            // Logic or rules that need too much work are named by their place in the definition.
            return evaluation.Problem.Kind == ProblemKind.InvalidRequest
                ? evaluation.Problem.Under("definition")
                : evaluation;
        }

        var view = FormViews.Build(
            form.Value,
            form.Value.Definition.Closed == true,
            CultureFor(form.Value, request, culture)
        );
        return evaluation.Value with { Form = view };
    }

    public Result<Evaluation> Evaluate(Form form, EvaluationInput input, RequestCulture caller)
    {
        var culture = CultureFor(form, input, caller);
        var faults = new Faults(limits.Violations);
        var sent = new SentFields(limits, faults);
        sent.AddMembers(input.Values ?? JsonMap.Empty);
        var values = new FieldBinder(limits, faults).Bind(form, sent.All);
        var options = new ReadOptions(caller.NumbersFor(input.Locale), culture.Now) { UsesDefaults = true };
        var reading = FormReading.Read(form, values, limits, options);
        if (reading.Failed)
        {
            return reading.Problem;
        }

        // As for a submission, rules run only once every name has been understood.
        var check = faults.Any ? faults.AsValidationFailure() : reading.Value.Check(culture, usableFiles: null, limits);
        if (check.Problem is { Kind: not ProblemKind.ValidationFailed } unworkable)
        {
            return unworkable;
        }

        var stored = check.Value?.Values ?? reading.Value.ToStored();
        var display = new DisplayContext(form, culture, FrozenDictionary<string, string>.Empty);
        return new Evaluation
        {
            Valid = !check.Failed,
            Values = stored,
            HiddenFields = [.. reading.Value.HiddenPaths],
            HiddenSteps = reading.Value.HiddenSteps,
            Violations = check.Problem?.Violations ?? [],
            Truncated = check.Problem?.Truncated == true ? true : null,
            Displays = FormValues.CalculatedDisplays(form, reading.Value.Data, display),
            Summary = FormValues.Summary(form, stored, display, withHiddenInputs: false),
        };
    }

    private static RequestCulture CultureFor(Form form, EvaluationInput input, RequestCulture caller)
    {
        var culture = caller.WithLocale(input.Locale);
        if (input.Today is not { } today)
        {
            return culture;
        }

        // At noon it is that day in the zones of the form's calendars too, all but those half a world away.
        return culture with
        {
            Now = today.At(LocalTime.Noon).InZoneLeniently(form.Zone).ToInstant(),
        };
    }

    private Result<Form> Compile(FormDefinition definition)
    {
        var json = JsonFormats.Serialize(definition);
        Work.Spend(json.Length / 4, bytes: 2L * json.Length);
        if (compiled.TryGet(json, out var known))
        {
            Work.Spend(known.Cost);
            return known.Value;
        }

        // The cache gets a copy, since a caller in process may change its own records later.
        var mayBeCached = json.Length <= MaxCachedLength;
        var form = Work.Measure(() => CheckAndCompile(mayBeCached ? Copy(json) : definition));
        if (!mayBeCached || form.Value.Failed)
        {
            return form.Value;
        }

        var bytes = CompiledForms.BytesOf(form.Value.Value, form.Cost, json) + (2L * json.Length);
        if (bytes <= MaxEntryBytes)
        {
            compiled.Add(json, form, bytes);
        }

        return form.Value;
    }

    private static FormDefinition Copy(string json)
    {
        Work.Spend(json.Length / 2);
        return JsonFormats.Deserialize<FormDefinition>(json);
    }

    private Result<Form> CheckAndCompile(FormDefinition definition)
    {
        var faults = new Faults(limits.Violations);
        faults.AddFailures(validator.Value.Validate(definition).Errors);
        return faults.Any ? faults.AsInvalidRequest() : CompiledForms.FromRequest(definition, limits).Value;
    }
}
