using System.Text.Json;
using FormState.Core.Budgets;
using FormState.Core.Forms.Definitions;
using FormState.Core.Forms.Logic;
using FormState.Core.Input;
using FormState.Core.Validation;
using FormState.Core.Validation.Paths;
using FormState.Core.Validation.Rules;

namespace FormState.Core.Forms.Fields;

internal sealed class CheckboxKind(FormField owner) : FieldKind(owner)
{
    public override JsonData Empty => JsonData.False;

    public override bool AbsentMeansDefault => false;

    protected override JsonData Blank => JsonData.False;

    protected override string RuleName => "boolean";

    protected override FieldTraits Traits => FieldTraits.Boolean;

    /// <summary>
    /// Null where the value says neither. Rails puts a hidden 0 before the checkbox, and ASP.NET a hidden false after
    /// it, so it is ticked if any value says so.
    /// </summary>
    public static bool? IsTicked(JsonData sent)
    {
        if (sent is not JsonList { Count: > 0 } values)
        {
            return ReadOne(sent);
        }

        Work.Spend(2L * values.Count);
        var readings = values.Values.Select(ReadOne).ToList();
        return readings.Contains(null) ? null : readings.Contains(true);
    }

    /// <summary>As in HTML, a required checkbox must be ticked. To Laravel's rule, false is a value.</summary>
    public override Check Adapt(Check check) =>
        check.Rule.Name.StartsWith("required", StringComparison.Ordinal)
            ? check with
            {
                Test = field => TestWithFalseAsAbsent(check, field),
            }
            : check;

    public override JsonData CastResult(object? result) => JsonData.Of(LogicValues.IsTruthy(result));

    public override string Display(JsonData value, DisplayContext context) =>
        ScalarNormalizer.ReadBoolean(value) switch
        {
            true => context.Locale.Phrases["yes"],
            false => context.Locale.Phrases["no"],
            null => base.Display(value, context),
        };

    protected override JsonData Read(JsonData sent) => IsTicked(sent) is { } ticked ? JsonData.Of(ticked) : sent;

    protected override bool Accepts(Field field) => field.Value.Kind is JsonValueKind.True or JsonValueKind.False;

    private static bool? ReadOne(JsonData sent) =>
        sent is JsonScalar && TypedText.IsBlank(sent) ? false : ScalarNormalizer.ReadBoolean(sent);

    private static bool TestWithFalseAsAbsent(Check check, Field field)
    {
        var value = field.Value;
        field.Load(value.Kind == JsonValueKind.True ? value : null, field.Rules);
        var passes = check.Test(field);
        field.Load(value, field.Rules);
        return passes || field.Fail("required.checkbox");
    }
}
