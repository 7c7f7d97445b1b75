using FormState.Api.Forms.Fields;
using FormState.Api.Http.Errors;
using FormState.Api.Validation;
using FormState.Api.Validation.Paths;
using FormState.Api.Validation.Rules;
using FormState.Contracts.Forms;

namespace FormState.Api.Forms.Definitions;

/// <summary>A field of a compiled form.</summary>
internal sealed class FormField
{
    public FormField(FieldDefinition definition, FormField? parent, int step, int index, string source)
    {
        (Definition, Parent, Step, Index, Source) = (definition, parent, step, index, source);
        Keys = definition.Name!.Split('.');
        Path = new PathPattern(parent is null ? Keys : [.. parent.Path.Keys, PathPattern.Star, .. Keys]);
        Label = string.IsNullOrWhiteSpace(definition.Label) && FieldNames.Label(Keys) is var words ? char.ToUpperInvariant(words[0]) + words[1..] : definition.Label!;
        Children = [.. (definition.Fields ?? []).Select((child, position) => new FormField(child, this, step, position, FormattableString.Invariant($"{source}.fields.{position}")))];
    }

    public FieldDefinition Definition { get; }

    public FieldType Type => Definition.Type!.Value;

    /// <summary>The repeater that it is in.</summary>
    public FormField? Parent { get; }

    public int Step { get; }

    /// <summary>Its place among the fields of its row, or of the form.</summary>
    public int Index { get; }

    /// <summary>Its path in the definition.</summary>
    public string Source { get; }

    /// <summary>Its path inside its row, or the form.</summary>
    public string[] Keys { get; }

    /// <summary>Its path from the top, with a * for each row.</summary>
    public PathPattern Path { get; }

    public string FullName => string.Join('.', Path.Keys);

    public string Label { get; }

    public IReadOnlyList<FormField> Children { get; }

    public IEnumerable<FormField> SelfAndBelow => Children.SelectMany(child => child.SelfAndBelow).Prepend(this);

    public JsonData? Default => Definition.Default is { IsNull: false } value ? value : null;

    public FieldKind Kind { get; set; } = null!;

    /// <summary>The field that visibleWhen names.</summary>
    public FormField? Controller { get; set; }

    /// <summary>The rules that the definition gives it.</summary>
    public IReadOnlyList<Check> Checks { get; set; } = [];

    /// <summary>For a file field, the rules that an upload can be held to by itself.</summary>
    public RuleSet? UploadRules { get; set; }

    public JsonData? ValueIn(JsonData? row) => Keys.Aggregate(row, (data, key) => data?.Find(key));
}
