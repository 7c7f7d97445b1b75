using FormState.Contracts.Forms;
using FormState.Core.Errors;
using FormState.Core.Forms.Definitions;
using FormState.Core.Forms.Fields;
using FormState.Core.Forms.Logic;

namespace FormState.Core.Forms.Values;

/// <summary>What all rows of one reading share: how values are cast, and the budgets.</summary>
internal sealed class RowContext(Form form, Limits limits, ReadOptions options)
{
    // Reading has no messages of its own. This stands for a file in another kind of field, whose type check refuses it.
    private static readonly JsonData MisplacedFile = new JsonList([JsonMap.Empty]);

    private readonly LogicRun logic = new(options.Now, form.Zone, limits.LogicSteps);

    // Where the definition has the formula that used up the steps.
    private string? exhaustedAt;

    public Form Form => form;

    public RowBudget Budget { get; } = new(limits, options.Reserve);

    public bool?[] StepVerdicts { get; } = new bool?[form.Steps.Count];

    /// <summary>The limit that the reading has passed, if any.</summary>
    public Problem? Check() =>
        exhaustedAt is null
            ? Budget.Check()
            : Problem.Invalid(
                exhaustedAt,
                $"With these values, the form's logic needs more than the limit of {Wording.Count(limits.LogicSteps, "step")}."
            );

    public object? Evaluate(Formula formula, FormRow row)
    {
        var result = logic.TryDescend() ? formula.Evaluate(new LogicScope(logic, row)) : null;
        if (logic.IsExhausted)
        {
            exhaustedAt ??= formula.Source;
            return null;
        }

        return result;
    }

    public JsonData Calculate(FormField field, Formula calculation, FormRow row)
    {
        // One long result may stand in every row, so storing it is paid for too.
        var result = Evaluate(calculation, row);
        if (!logic.TrySpend(LogicValues.StepsToStore(result)))
        {
            exhaustedAt ??= calculation.Source;
            return JsonData.Null;
        }

        return field.Kind.CastResult(result);
    }

    /// <summary>Null where the field is absent.</summary>
    public JsonData? Cast(FormField field, JsonData? sent)
    {
        var isDefault = field.IsFixed || (sent is null && options.UsesDefaults && field.Kind.AbsentMeansDefault);
        if (isDefault && field.Default is not null)
        {
            return field.StoredDefault;
        }

        if (sent is null)
        {
            // A browser sends nothing for a checkbox that is not ticked.
            return field.Type == FieldType.Checkbox ? JsonData.False : null;
        }

        var mayHoldFiles = field.HoldsFiles || (field.Type == FieldType.Repeater && sent is JsonContainer);
        if (!mayHoldFiles && HoldsUpload(sent))
        {
            return MisplacedFile;
        }

        return field.Kind is NumberKind number ? number.Cast(sent, options.Numbers) : field.Kind.Cast(sent);
    }

    private bool HoldsUpload(JsonData sent)
    {
        if (options.IsUpload is null)
        {
            return false;
        }

        return sent is JsonContainer parts ? parts.Values.Any(HoldsUpload) : options.IsUpload(sent.AsString ?? "");
    }
}
