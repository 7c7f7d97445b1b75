using FormState.Contracts.Forms;
using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Forms.Definitions;
using FormState.Core.Input;
using FormState.Core.Validation.Paths;

namespace FormState.Core.Forms.Logic;

/// <summary>The loop that an expression stands in.</summary>
internal sealed record Loop(Shape Elements, bool IsReduce);

/// <summary>Finds what the names in one expression stand for, and notes the fields that it reads.</summary>
internal sealed class Variables(FieldScope scope)
{
    public HashSet<FormField> Read { get; } = [];

    /// <summary>Inside a loop, a part of the element comes before a field. Null where the name is neither.</summary>
    public Term? Find(string name, Loop? loop)
    {
        Work.Spend(12, bytes: 300);
        var keys = name.Length == 0 ? [] : CountedText.Split(name, '.');
        return (loop is null ? null : FindInElement(keys, loop)) ?? FindField(keys);
    }

    public string WhyUnknown(string name) =>
        Suggestions.AddTo($"There is no field {Wording.Quote(name)}.", name, scope.Fields.Select(field => field.Name));

    /// <summary>Follows the keys. A * stands for every entry, and makes the result a list.</summary>
    private static object? Follow(object? value, ReadOnlySpan<string> keys, LogicRun run)
    {
        for (var index = 0; index < keys.Length; index++)
        {
            run.Surcharge(PathPattern.StepsToFind(keys[index]));
            if (keys[index] == PathPattern.Star)
            {
                return FollowEach(value as object?[] ?? [], keys[(index + 1)..], run);
            }

            value = LogicValues.PartOf(value, keys[index]);
        }

        return value;
    }

    private static object?[] FollowEach(object?[] entries, ReadOnlySpan<string> keys, LogicRun run)
    {
        if (!run.TrySpend(entries.Length) || !run.TryDescend())
        {
            return [];
        }

        var found = new object?[entries.Length];
        for (var index = 0; index < found.Length; index++)
        {
            found[index] = Follow(entries[index], keys, run);
        }

        run.Ascend();
        var nextStar = keys.IndexOf(PathPattern.Star);
        run.Surcharge((nextStar < 0 ? keys.Length : nextStar) / 8);
        return nextStar < 0 ? found : Functions.Merge(found, run);
    }

    private static bool IsEntry(string key) => key == PathPattern.Star || JsonList.PositionOf(key) >= 0;

    private Term? FindField(string[] keys)
    {
        if (scope.FindStartOf(keys) is not { } field || FindInside(field, keys[field.Keys.Length..]) is not { } path)
        {
            return null;
        }

        Expression evaluate = (in scope) => Follow(scope.Row.AtLevel(field.Level).ValueOf(field), path.Keys, scope.Run);
        return new Term(evaluate, field.Level) { Shape = path.Shape, IsCheap = !path.Keys.Contains(PathPattern.Star) };
    }

    private Term? FindInElement(string[] keys, Loop loop)
    {
        var path = (loop.IsReduce, keys) switch
        {
            (false, _) => FindInEntry(loop.Elements, keys),
            (true, ["current", .. var rest]) => FindInEntry(loop.Elements, rest)?.After("current"),
            (true, ["accumulator", .. var rest]) => (
                FindInEntry(loop.Elements, rest) ?? new Path(rest, Shape.None)
            ).After("accumulator"),
            _ => null,
        };
        return path is null
            ? null
            : new Term((in scope) => Follow(scope.Element, path.Keys, scope.Run), ReadsElement: true)
            {
                Shape = path.Shape,
            };
    }

    private Path? FindInEntry(Shape shape, string[] keys)
    {
        if (keys.Length == 0)
        {
            return new Path([], shape);
        }

        // Each source is asked, since the entries may come from any of them.
        Work.Spend(
            (shape.Sources.Count * (4L + (keys.Length / 8))) + (shape.Keys.Count * PathPattern.StepsToFind(keys[0]) / 8)
        );
        var inSources = shape.Sources.Select(source => FindInRow(source, keys)).OfType<Path>().ToList();
        if (inSources.Count > 0)
        {
            return inSources[0] with { Shape = Shape.Union(inSources.Select(path => path.Shape)) };
        }

        return shape.Keys.Contains(keys[0]) || IsEntry(keys[0]) || keys is ["length"] ? new Path(keys, shape) : null;
    }

    private Path? FindInRow(FormField source, string[] keys)
    {
        if (source.Type == FieldType.DateRange)
        {
            return keys is ["start" or "end"] ? new Path(keys, Shape.None) : null;
        }

        return source.Children.FindStartOf(keys) is { HasValue: true } column
            ? FindInside(column, keys[column.Keys.Length..])?.After(column.Name)
            : null;
    }

    /// <summary>Null where the field's value has no such part.</summary>
    private Path? FindInside(FormField field, string[] keys)
    {
        var path = (field.Type, keys) switch
        {
            (FieldType.Repeater or FieldType.DateRange, []) => new Path([], new Shape([field], [])),
            (_, []) => new Path([], Shape.None),
            (FieldType.KeyValue, _) => new Path([string.Join('.', keys)], Shape.None),
            (FieldType.DateRange, _) => FindInRow(field, keys),
            (_, ["length"]) => new Path(keys, Shape.None),
            (FieldType.Repeater, [var row, .. var rest]) when IsEntry(row) => FindInEntry(new Shape([field], []), rest)
                ?.After(row),
            (_, [var entry]) when field.HoldsList && IsEntry(entry) => new Path(keys, Shape.None),
            _ => null,
        };
        if (path is not null)
        {
            Read.Add(field);
        }

        return path;
    }

    /// <param name="Keys">A column's name is one key here, also where it has dots.</param>
    private sealed record Path(string[] Keys, Shape Shape)
    {
        public Path After(string key) => this with { Keys = [key, .. Keys] };
    }
}
