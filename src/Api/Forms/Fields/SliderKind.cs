using FormState.Api.Forms.Definitions;
using FormState.Api.Http;
using FormState.Api.Http.Converters;
using FormState.Api.Http.Errors;
using FormState.Api.Validation;
using FormState.Api.Validation.Values;
using FormState.Api.Widgets.Sliders;
using FormState.Contracts.Forms;
using FormState.Contracts.Sliders;

namespace FormState.Api.Forms.Fields;

/// <summary>Values pass if the slider would leave them as they are.</summary>
internal sealed class SliderKind(FormField owner, Limits limits) : FieldKind(owner)
{
    protected override string RuleName => "slider";

    private SliderState Settings => Definition.Slider!;

    private decimal[] StartingValues => field ??=
        Slider.Create(Settings with { Values = (Owner.Default is { } given ? NumbersOf(Cast(given)) : null) ?? Settings.Values }, limits).Value?.Values ?? [];

    public override void CheckSettings(Faults faults)
    {
        if (Slider.Create(Settings, limits).Problem is { } problem)
        {
            faults.AddUnder($"{Owner.Source}.slider", problem);
        }
    }

    public override FieldView Describe(FieldView view, Instant now) => view with { State = AsJson(Settings with { Values = StartingValues }) };

    public override string Display(JsonData value, DisplayContext context) =>
        NumbersOf(value) is { } numbers ? string.Join(" – ", numbers.Select(number => SliderViews.Text(number, Settings, context.Viewer))) : base.Display(value, context);

    protected override JsonData Read(JsonData sent) => EntriesOf(sent).Select(NumberKind.ToNumber).ToList() is { Count: > 0 } numbers ? new JsonList(numbers) : JsonData.Null;

    protected override bool Accepts(Field field)
    {
        if (NumbersOf(field.Value) is not { } numbers)
        {
            return field.Fail("slider.count", ("count", Wording.Number(Settings.Values!.Count)));
        }

        field.Run.SpendSteps(8L * (numbers.Length + (Settings.Points?.Count ?? 0)));
        return Slider.Create(Settings with { Values = numbers, Pips = null }, limits).Value?.Values.SequenceEqual(numbers) == true
            && (Settings.DisabledHandles ?? []).All(handle => numbers[handle] == StartingValues[handle]);
    }

    /// <summary>One exact number for each handle, or null.</summary>
    private decimal[]? NumbersOf(JsonData value)
    {
        if (value is not JsonList list || list.Count != Settings.Values!.Count)
        {
            return null;
        }

        decimal[] numbers = [.. list.Values.Select(entry => DecimalConverter.Parse(entry.AsText) is { } number && ExactNumber.In(entry)?.CompareTo(ExactNumber.Of(number)) == 0 ? number : (decimal?)null).OfType<decimal>()];
        return numbers.Length == list.Count ? numbers : null;
    }
}
