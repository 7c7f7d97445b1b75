using FormState.Contracts.Forms;
using FormState.Contracts.Repeaters;
using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Forms.Definitions;
using FormState.Core.Forms.Values;
using FormState.Core.Input;
using FormState.Core.Validation;
using FormState.Core.Widgets.Repeaters;

namespace FormState.Core.Forms.Fields;

/// <summary>Checks the number of rows. The rows' own fields are read by <see cref="FormReading"/>.</summary>
internal sealed class RepeaterKind(FormField owner, Limits limits) : FieldKind(owner)
{
    private long startingBytes;

    // With minItems, no rows is not a state of the widget, but a field that was left out.
    public override JsonData Empty => Definition.Repeater?.MinItems > 0 ? JsonData.Null : JsonList.Empty;

    public override long StartingBytes => startingBytes;

    protected override string RuleName => "repeater";

    protected override bool IsList => true;

    /// <summary>The definition's settings, with the template and the nested repeaters that its fields imply.</summary>
    private RepeaterDefinition Settings =>
        field ??= Work.ForFree(() =>
            (Definition.Repeater ?? new RepeaterDefinition()) with
            {
                Template = BuildTemplate(),
                Children = BuildChildren(),
            }
        );

    public override void CheckSettings(Faults faults)
    {
        if (Definition.Repeater?.Children is { Count: > 0 })
        {
            faults.Add($"{Owner.Source}.repeater.children", "In a form, a nested repeater is one of the row's fields.");
            return;
        }

        var mounted = Mount();
        if (mounted.Failed)
        {
            faults.Add($"{Owner.Source}.repeater", mounted.Problem.Violations[0].Message);
            return;
        }

        startingBytes = JsonFormats.ToMap(mounted.Value.State).ByteSize;
        if (WhyNotStartingRow(Definition.Repeater?.Template ?? JsonMap.Empty, limits) is { } reason)
        {
            faults.Add($"{Owner.Source}.repeater.template", reason);
        }
    }

    /// <summary>Too few rows are no fault here, since the widget adds the rest.</summary>
    public override string? WhyNotStartingValue(JsonData value, Limits limits)
    {
        if (value is not JsonContainer rows || !rows.Values.All(row => row is JsonMap))
        {
            return "Send a list of rows.";
        }

        return rows.Values.Select(row => WhyNotStartingRow(row, limits)).FirstOrDefault(reason => reason is not null);
    }

    public string? WhyNotStartingRow(JsonData row, Limits limits)
    {
        foreach (var child in Owner.Children)
        {
            if (
                child.ValueIn(row) is { IsNull: false } cell
                && child.Kind.WhyNotStartingValue(cell, limits) is { } reason
            )
            {
                return $"{child.Name}: {reason}";
            }
        }

        return null;
    }

    public override FieldView Describe(FieldView view, ViewContext context) =>
        Mount().Value is { } mounted ? view with { State = JsonFormats.ToMap(mounted.State) } : view;

    public override string Display(JsonData value, DisplayContext context)
    {
        if (value is not JsonContainer rows)
        {
            return base.Display(value, context);
        }

        var lines = SentLists
            .Rows(rows)
            .TakeWhile(_ => context.HasRoomForRows)
            .Select(row => DisplayRow(row.Value, context))
            .ToList();
        Work.Spend(lines.Sum(line => 4L + (line.Length / 16)), bytes: lines.Sum(line => 4L * line.Length));
        if (lines.Count < rows.Count)
        {
            lines.Add("…");
        }

        return string.Join("\n", lines);
    }

    protected override JsonData Read(JsonData sent) =>
        sent is JsonContainer { Count: 0 } && Empty is JsonList ? JsonData.Null : sent;

    protected override bool Accepts(Field field)
    {
        if (field.Value is not JsonContainer rows || !rows.Values.All(row => row is JsonMap))
        {
            return false;
        }

        // Where the widget can't add or delete rows, its starting number is the bound.
        var startingCount = (Owner.Default as JsonList)?.Count ?? Settings.StartingCount();
        var canGrow = Settings.Addable != false || Settings.Duplicable != false;
        var max = Math.Min(canGrow ? Settings.MaxItems ?? int.MaxValue : startingCount, limits.Rows);
        if (rows.Count > max)
        {
            return field.Fail("repeater.max", ("max", Wording.Number(max)));
        }

        var min = Settings.Deletable == false ? startingCount : Settings.MinItems ?? 0;
        return rows.Count >= min || field.Fail("repeater.min", ("min", Wording.Number(min)));
    }

    // The widget nests repeaters only directly in a row. One with a dotted name is a plain value to it.
    private static bool IsNested(FormField child) => child is { Type: FieldType.Repeater, Keys.Length: 1 };

    private JsonMap BuildTemplate()
    {
        var startingValues = Owner
            .Children.Where(child => child.HasValue && !IsNested(child))
            .Select(child => (child.Keys, child.Default ?? child.Kind.Empty));
        return JsonMerge.Apply(JsonMerge.Nest(startingValues), Definition.Repeater?.Template ?? JsonMap.Empty);
    }

    private Dictionary<string, RepeaterDefinition>? BuildChildren()
    {
        var children = Owner
            .Children.Where(IsNested)
            .DistinctBy(child => child.Name)
            .ToDictionary(child => child.Name, child => ((RepeaterKind)child.Kind).Settings);
        return children.Count == 0 ? null : children;
    }

    private string DisplayRow(JsonData row, DisplayContext context)
    {
        var parts = new List<string>();
        foreach (var child in Owner.Children.Where(child => child.Type != FieldType.Hidden))
        {
            var text = child.ValueIn(row) is { } value ? context.Show(child, value) : "";
            if (text.Length > 0)
            {
                parts.Add($"{context.Texts.LabelOf(child)}: {text.Replace("\n", "; ", StringComparison.Ordinal)}");
            }
        }

        return string.Join(", ", parts);
    }

    private Result<RepeaterView> Mount() =>
        Repeater.Mount(Settings, (Owner.Default as JsonList)?.Values.OfType<JsonMap>().ToList(), limits);
}
