using System.Collections.ObjectModel;
using FormState.Core.Budgets;

namespace FormState.Core.Forms.Definitions;

/// <summary>The fields of a form, or of one repeater's row, with an index by name.</summary>
internal sealed class FieldList : ReadOnlyCollection<FormField>
{
    private readonly Dictionary<string, FormField> byName = [];
    private readonly int maxKeys;

    public FieldList(IEnumerable<FormField> fields)
        : base([.. fields])
    {
        foreach (var field in this)
        {
            byName.TryAdd(field.Name, field);
            maxKeys = Math.Max(maxKeys, field.Keys.Length);
        }
    }

    public static FieldList None { get; } = new([]);

    public FormField? Named(string name)
    {
        Work.Spend(1 + (name.Length / 32));
        return byName.GetValueOrDefault(name);
    }

    /// <summary>The field whose name a path begins with.</summary>
    public FormField? FindStartOf(ReadOnlySpan<string> path)
    {
        for (var count = 1; count <= Math.Min(path.Length, maxKeys); count++)
        {
            // A key may itself hold a dot, so the joined name alone does not decide.
            if (Named(string.Join('.', path[..count])) is { } field && path.StartsWith(field.Keys))
            {
                return field;
            }
        }

        return null;
    }

    /// <summary>The field that a path leads to or into. Inside a repeater, any key stands for a row.</summary>
    public FormField? FindAt(ReadOnlySpan<string> path)
    {
        if (FindStartOf(path) is not { } field)
        {
            return null;
        }

        var insideRow = path[Math.Min(field.Keys.Length + 1, path.Length)..];
        return field.Children.FindAt(insideRow) ?? field;
    }
}
