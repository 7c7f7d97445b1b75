using FormState.Api.Forms.Definitions;
using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Api.Validation;
using FormState.Api.Widgets.Repeaters;
using FormState.Contracts.Forms;
using FormState.Contracts.Repeaters;

namespace FormState.Api.Forms.Fields;

/// <summary>Checks the number of rows. The rows' own fields are read by <see cref="Values.FormReading"/>.</summary>
internal sealed class RepeaterKind(FormField owner, Limits limits) : FieldKind(owner)
{
    // With minItems, no rows is not a state of the widget, but a field that was left out.
    public override JsonData Empty => Definition.Repeater?.MinItems > 0 ? JsonData.Null : JsonList.Empty;

    protected override string RuleName => "repeater";

    /// <summary>The definition's settings, with the template and the nested repeaters that its fields imply.</summary>
    private RepeaterDefinition Settings => field ??= (Definition.Repeater ?? new RepeaterDefinition()) with
    {
        Template = Values.JsonMerge.Apply(
            Values.JsonMerge.Nest(Owner.Children.Where(child => !IsNested(child)).Select(child => (child.Keys, child.Default ?? child.Kind.Empty))),
            Definition.Repeater?.Template ?? JsonMap.Empty),
        Children = Owner.Children.Any(IsNested) ? Owner.Children.Where(IsNested).DistinctBy(child => child.Keys[0]).ToDictionary(child => child.Keys[0], child => ((RepeaterKind)child.Kind).Settings) : null,
    };

    public override void CheckSettings(Faults faults)
    {
        if (Definition.Repeater?.Children is { Count: > 0 })
        {
            faults.Add($"{Owner.Source}.repeater.children", "In a form, a nested repeater is one of the row's fields.");
        }
        else if (Mount().Problem is { } problem)
        {
            faults.Add($"{Owner.Source}.repeater", problem.Violations[0].Message);
        }
    }

    public override FieldView Describe(FieldView view, Instant now) => view with { State = Mount().Value is { } mounted ? AsJson(mounted.State) : null };

    public override string Display(JsonData value, DisplayContext context) => value is not JsonContainer rows ? base.Display(value, context) : string.Join('\n', RowsOf(rows).Select(row =>
        string.Join(", ", Owner.Children
            .Select(child => (child.Label, Text: child.ValueIn(row.Value) is { } part && child.Type != FieldType.Hidden ? child.Kind.Display(part, context) : ""))
            .Where(part => part.Text.Length > 0)
            .Select(part => $"{part.Label}: {part.Text.Replace("\n", "; ", StringComparison.Ordinal)}"))));

    protected override JsonData Read(JsonData sent) => sent is JsonContainer { Count: 0 } && Empty is JsonList ? JsonData.Null : sent;

    protected override bool Accepts(Field field)
    {
        if (field.Value is not JsonContainer rows || !rows.Values.All(row => row is JsonMap))
        {
            return false;
        }

        var (settings, starting) = (Settings, (Owner.Default as JsonList)?.Count ?? Settings.StartingCount());
        var most = Math.Min(settings is { Addable: false, Duplicable: false } ? starting : settings.MaxItems ?? int.MaxValue, limits.Rows);
        var least = settings.Deletable == false ? starting : settings.MinItems ?? 0;
        return rows.Count > most ? field.Fail("repeater.max", ("max", Wording.Number(most))) : rows.Count >= least || field.Fail("repeater.min", ("min", Wording.Number(least)));
    }

    private static bool IsNested(FormField child) => child is { Type: FieldType.Repeater, Keys.Length: 1 };

    private Result<RepeaterView> Mount() => Repeater.Mount(Settings, (Owner.Default as JsonList)?.Values.OfType<JsonMap>().ToList(), limits);
}
