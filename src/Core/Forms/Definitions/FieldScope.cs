using FormState.Contracts.Forms;
using FormState.Core.Budgets;
using FormState.Core.Validation.Paths;

namespace FormState.Core.Forms.Definitions;

/// <summary>The fields that a rule or an expression can name: those of its row first, then those around it.</summary>
/// <param name="repeater">The one that it stands in, if any.</param>
internal sealed class FieldScope(FieldList formFields, FormField? repeater)
{
    /// <summary>How many repeaters it is in.</summary>
    public int Level => repeater is null ? 0 : repeater.Level + 1;

    public IEnumerable<FormField> Fields => Lists.SelectMany(list => list).Where(each => each.HasValue);

    private IEnumerable<FieldList> Lists
    {
        get
        {
            for (var around = repeater; around is not null; around = around.Parent)
            {
                yield return around.Children;
            }

            yield return formFields;
        }
    }

    /// <summary>The nearest field whose name a path begins with.</summary>
    public FormField? FindStartOf(string[] keys) =>
        Lists.Select(list => list.FindStartOf(keys)).FirstOrDefault(field => field is { HasValue: true });

    /// <summary>The field that a condition's `field` names.</summary>
    public FormField? FindController(string name) =>
        Lists
            .Select(list => list.Named(WithoutRowPath(name, list)))
            .FirstOrDefault(field => field is { HasValue: true, Type: not FieldType.Repeater });

    /// <summary>The full path of what a rule's parameter names. Null where the form has no such field.</summary>
    public PathPattern? FindPath(string name, int maxKeys)
    {
        if (PathPattern.Parse(name, maxKeys) is not { } path || FindStartOf(path.Keys) is not { } nearest)
        {
            return null;
        }

        Work.SpendOnEach(4 + nearest.Path.Keys.Length, steps: 2, bytes: 16);
        string[] fullPath = [.. nearest.Path.Keys, .. path.Keys[nearest.Keys.Length..]];
        var target = formFields.FindAt(fullPath) ?? nearest;

        // A path may end at a repeater or at one of its rows. One that goes on names something that the rows lack.
        var namesUnknownColumn = target.Type == FieldType.Repeater && fullPath.Length > target.Path.Keys.Length + 1;
        return namesUnknownColumn ? null : new PathPattern(fullPath);
    }

    /// <summary>Among the fields of the repeater rooms, rooms.*.beds stands for beds.</summary>
    private static string WithoutRowPath(string name, FieldList list)
    {
        var rowPath = list is [{ Parent: { } parent }, ..] ? $"{parent.FullName}.{PathPattern.Star}." : "";
        return name.StartsWith(rowPath, StringComparison.Ordinal) ? name[rowPath.Length..] : name;
    }
}
