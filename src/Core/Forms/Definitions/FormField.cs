using FormState.Contracts.Forms;
using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Forms.Fields;
using FormState.Core.Forms.Logic;
using FormState.Core.Input;
using FormState.Core.Validation;
using FormState.Core.Validation.Paths;
using FormState.Core.Validation.Rules;

namespace FormState.Core.Forms.Definitions;

/// <summary>A field of a compiled form. Only <see cref="FormCompiler"/> sets its properties.</summary>
internal sealed class FormField
{
    private readonly long stepsToFind;
    private bool? hasFixedPart;

    /// <param name="zone">Null where the form names none.</param>
    public FormField(FieldDefinition definition, FieldPlace place, DateTimeZone? zone, Limits limits)
    {
        Work.Spend(60, bytes: 1_500);
        Definition = definition;
        Name = definition.Name ?? FormattableString.Invariant($"_content{place.Index}");
        Type = Validated.Member(definition.Type);
        Parent = place.Parent;
        Level = Parent is null ? 0 : Parent.Level + 1;
        Step = place.Step;
        Index = place.Index;
        Source = place.Source;
        Keys = Name.Split('.');
        Path = new PathPattern(Parent is null ? Keys : [.. Parent.Path.Keys, PathPattern.Star, .. Keys]);
        Label = string.IsNullOrWhiteSpace(definition.Label) ? DefaultLabel() : definition.Label;
        Children = definition.Fields is { Count: > 0 } children
            ? new FieldList(children.Select((child, index) => new FormField(child, PlaceOfChild(index), zone, limits)))
            : FieldList.None;
        stepsToFind = Keys.Sum(PathPattern.StepsToFind);
        EmptyRowBytes = Children.Sum(child => MinimalJsonEncoder.QuotedSize(child.Name) + ":null,".Length);
        Kind = FieldKind.For(this, zone, limits);
    }

    public FieldDefinition Definition { get; }

    public string Name { get; }

    public FieldType Type { get; }

    public FieldKind Kind { get; }

    /// <summary>The repeater that it is in.</summary>
    public FormField? Parent { get; }

    /// <summary>How many repeaters it is in.</summary>
    public int Level { get; }

    public int Step { get; }

    /// <summary>Its place among the fields of its row, or of the form.</summary>
    public int Index { get; }

    /// <summary>Its path in the definition, such as steps.0.fields.2.</summary>
    public string Source { get; }

    /// <summary>Its path inside its row, or the form.</summary>
    public string[] Keys { get; }

    /// <summary>Its path from the top, with a * for each row.</summary>
    public PathPattern Path { get; }

    public string FullName => string.Join('.', Path.Keys);

    public string Label { get; }

    public FieldList Children { get; }

    /// <summary>For a repeater, about the size of a stored row in which nothing was filled in.</summary>
    public long EmptyRowBytes { get; }

    public IEnumerable<FormField> SelfAndBelow => Children.SelectMany(child => child.SelfAndBelow).Prepend(this);

    public JsonData? Default => Definition.Default is { IsNull: false } value ? value : null;

    /// <summary>The default as it is stored. It is cast once, however many rows start with it.</summary>
    public JsonData? StoredDefault => field ??= Default is { } value ? Work.ForFree(() => Kind.Cast(value)) : null;

    public bool IsRequired => Checks.Any(check => check.Rule.Name is "required" or "accepted");

    /// <summary>False for content, which is only shown.</summary>
    public bool HasValue => Type != FieldType.Content;

    public bool HoldsFiles => Type is FieldType.File or FieldType.Files;

    public bool HoldsList =>
        Type is FieldType.Repeater or FieldType.Multiselect or FieldType.Dates or FieldType.Slider or FieldType.Files;

    /// <summary>Its value does not come from what is sent.</summary>
    public bool IsFixed => Calculation is not null || (Definition.Readonly == true && Default is not null);

    public bool HasFixedPart => hasFixedPart ??= IsFixed || Children.Any(child => child.HasFixedPart);

    public Formula? Condition { get; set; }

    public Formula? Calculation { get; set; }

    /// <summary>The rules that the definition gives it.</summary>
    public IReadOnlyList<Check> Checks { get; set; } = [];

    /// <summary>For a file field, the rules that an upload can be held to by itself.</summary>
    public RuleSet? UploadRules { get; set; }

    public JsonData? ValueIn(JsonData? row)
    {
        // Every walk over a form's values comes here, once for each field of each row.
        Work.Spend(1 + stepsToFind);
        return Keys is [var only] ? row?.Find(only) : row.FindAt(Keys);
    }

    private string DefaultLabel()
    {
        var words = HasValue ? FieldNames.Label(Keys) : "";
        return words.Length == 0 ? "" : char.ToUpperInvariant(words[0]) + words[1..];
    }

    private FieldPlace PlaceOfChild(int index) => new(this, Step, index, FieldNames.Join($"{Source}.fields", index));
}

/// <summary>Where a field stands. The members mean what those of <see cref="FormField"/> do.</summary>
internal sealed record FieldPlace(FormField? Parent, int Step, int Index, string Source);
