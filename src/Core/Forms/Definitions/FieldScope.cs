using FormState.Contracts.Forms;
using FormState.Core.Validation.Paths;

namespace FormState.Core.Forms.Definitions;

/// <summary>The fields that a rule or an expression can name: those of its row first, then those around it.</summary>
/// <param name="repeater">The one that it stands in, if any.</param>
internal sealed class FieldScope(IReadOnlyList<FormField> formFields, FormField? repeater)
{
    /// <summary>How many repeaters it is in.</summary>
    public int Level => repeater is null ? 0 : repeater.Level + 1;

    public IEnumerable<FormField> Fields =>
        (
            repeater is null ? formFields : repeater.Children.Concat(new FieldScope(formFields, repeater.Parent).Fields)
        ).Where(each => each.HasValue);

    /// <summary>The nearest field whose name a path begins with.</summary>
    public FormField? FindStartOf(string[] keys) =>
        Fields.FirstOrDefault(field => keys.AsSpan().StartsWith(field.Keys));

    /// <summary>The field that a condition's `field` names.</summary>
    public FormField? FindController(string name) =>
        Fields.FirstOrDefault(field =>
            field.Type != FieldType.Repeater && (field.Name == name || field.FullName == name)
        );

    /// <summary>The full path of what a rule's parameter names. Null where the form has no such field.</summary>
    public PathPattern? FindPath(string name, int maxKeys)
    {
        if (PathPattern.Parse(name, maxKeys) is not { } path || FindStartOf(path.Keys) is not { } nearest)
        {
            return null;
        }

        string[] fullPath = [.. nearest.Path.Keys, .. path.Keys[nearest.Keys.Length..]];
        var target = FormField.FindAt(formFields, fullPath) ?? nearest;

        // A path may end at a repeater or at one of its rows. One that goes on names something that the rows lack.
        var namesUnknownColumn = target.Type == FieldType.Repeater && fullPath.Length > target.Path.Keys.Length + 1;
        return namesUnknownColumn ? null : new PathPattern(fullPath);
    }
}
