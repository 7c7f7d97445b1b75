using FormState.Contracts.Forms;
using FormState.Contracts.Sliders;
using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Forms.Definitions;
using FormState.Core.Input;
using FormState.Core.Validation;
using FormState.Core.Validation.Values;
using FormState.Core.Widgets.Sliders;

namespace FormState.Core.Forms.Fields;

/// <summary>Values pass if the slider would leave them as they are.</summary>
internal sealed class SliderKind(FormField owner, Limits limits) : FieldKind(owner)
{
    private readonly SliderState settings = Validated.Member(owner.Definition.Slider);

    protected override string RuleName => "slider";

    protected override bool IsList => true;

    private int HandleCount => settings.Values?.Count ?? 0;

    private decimal[] StartingValues => field ??= Work.ForFree(FindStartingValues);

    public override void CheckSettings(Faults faults)
    {
        if (Slider.Create(settings, limits).Problem is { } problem)
        {
            faults.AddUnder($"{Owner.Source}.slider", problem);
        }
    }

    public override FieldView Describe(FieldView view, ViewContext context) =>
        view with
        {
            State = JsonFormats.ToMap(
                settings with
                {
                    Values = StartingValues,
                    Disabled = view.Readonly ?? settings.Disabled,
                }
            ),
        };

    public override string Display(JsonData value, DisplayContext context) =>
        NumbersIn(value) is { } numbers
            ? string.Join(" – ", numbers.Select(number => SliderViewBuilder.Format(number, settings, context.Culture)))
            : base.Display(value, context);

    protected override JsonData Read(JsonData sent) =>
        SentLists.ListOrNull(SentLists.Entries(sent).Select(NumberKind.ToNumber));

    protected override bool Accepts(Field field)
    {
        if (NumbersIn(field.Value) is not { } numbers)
        {
            return field.Fail("slider.count", ("count", Wording.Number(HandleCount)));
        }

        Work.Spend(settings.DisabledHandles?.Count ?? 0);
        var slider = Slider.Create(settings with { Values = numbers, Pips = null }, limits);
        if (slider.Failed || !slider.Value.Values.SequenceEqual(numbers))
        {
            return false;
        }

        return Slider.DisabledHandlesOf(settings).All(handle => numbers[handle] == StartingValues[handle]);
    }

    /// <summary>Null where the value is no number, or has more digits than a decimal holds.</summary>
    private static decimal? ToExactDecimal(JsonData value)
    {
        if (Decimals.Parse(value.AsText) is not { } number)
        {
            return null;
        }

        return ExactNumber.From(value)?.CompareTo(ExactNumber.From(number)) == 0 ? number : null;
    }

    private decimal[] FindStartingValues()
    {
        var fromDefault = Owner.Default is null ? null : NumbersIn(Cast(Owner.Default));
        return Slider.Create(settings with { Values = fromDefault ?? settings.Values }, limits).Value?.Values ?? [];
    }

    /// <summary>One exact number for each handle, or null.</summary>
    private decimal[]? NumbersIn(JsonData value)
    {
        if (value is not JsonList list || list.Count != HandleCount)
        {
            return null;
        }

        Work.Spend((12L * list.Count) + (list.ByteSize / 8));
        decimal[] numbers = [.. list.Values.Select(ToExactDecimal).OfType<decimal>()];
        return numbers.Length == HandleCount ? numbers : null;
    }
}
