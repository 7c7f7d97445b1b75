using FormState.Contracts.Forms;
using FormState.Core.Budgets;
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

    // The calls that lead from a name in one formula to the formula of that field.
    private const int LevelsPerField = 4;

    private readonly LogicRun logic = new(options.Now, form.Zone, limits.LogicSteps);

    // Where the definition has the formula that used up the steps.
    private string? exhaustedAt;

    public Form Form => form;

    /// <summary>Where the definition has the formula that is running. Empty between formulas.</summary>
    public string Running { get; private set; } = "";

    public RowBudget Budget { get; } = new(limits);

    public bool?[] StepVerdicts { get; } = new bool?[form.Steps.Count];

    /// <summary>The limit that the reading has passed, if any.</summary>
    public Problem? Check()
    {
        if (exhaustedAt is null)
        {
            return Budget.Check();
        }

        var excess = logic.IsTooDeep
            ? $"nests deeper than the limit of {Wording.Count(LogicRun.MaxDepth, "level")}"
            : $"needs more than the limit of {Wording.Count(limits.LogicSteps, "step")}";
        return Problem.Invalid(exhaustedAt, $"With these values, the form's logic {excess}.");
    }

    public object? Evaluate(Formula formula, FormRow row)
    {
        var levels = LevelsPerField + formula.Depth;
        var outer = Running;
        Running = formula.Source;
        var result = logic.TryDescend(levels) ? formula.Evaluate(new LogicScope(logic, row)) : null;
        Running = outer;
        logic.Ascend(levels);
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

        logic.Surcharge(4);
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

        Work.Spend(2 + (sent is JsonScalar ? sent.ByteSize / 16 : 0));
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
