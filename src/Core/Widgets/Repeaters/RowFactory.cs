using System.Globalization;
using FormState.Contracts.Repeaters;
using FormState.Core.Budgets;
using FormState.Core.Errors;

namespace FormState.Core.Widgets.Repeaters;

/// <summary>
/// Makes rows from items, templates and other rows. A problem's path is relative to the given values.
/// </summary>
internal sealed class RowFactory(RowStore store)
{
    /// <summary>Fills an empty list with the rows of a state, as they are.</summary>
    public Problem? Load(RowList list, IReadOnlyList<RepeaterItem> items)
    {
        foreach (var item in items)
        {
            var row = store.Create(list, Validated.Member(item.Id), item.Values ?? JsonMap.Empty);
            list.Rows.Append(row);
            var problem = store.CheckLimits() ?? LoadChildren(row, item);
            if (problem is not null)
            {
                return problem;
            }
        }

        return null;
    }

    public Problem? FillBlank(RowList list) => AppendBlank(list, list.Settings.StartingCount());

    /// <summary>Fills an empty list with stored rows, and with blank ones up to its minItems.</summary>
    public Problem? FillStored(RowList list, IReadOnlyList<JsonMap> stored)
    {
        if (list.Settings.MaxItems is { } maxItems && stored.Count > maxItems)
        {
            return Problem.Invalid("", $"There are more rows than maxItems, which is {Wording.Number(maxItems)}.");
        }

        // Generated values must steer clear of every stored one, also those of later rows.
        foreach (var values in stored)
        {
            list.Reserve(values);
        }

        foreach (var (index, values) in stored.Index())
        {
            // From here on, the row itself holds them.
            list.Track(values, -1);
            var problem = Append(list, values, source: null);
            if (problem is not null)
            {
                return problem.HasPath ? problem.Under(index.ToString(CultureInfo.InvariantCulture)) : problem;
            }
        }

        return AppendBlank(list, (list.Settings.MinItems ?? 0) - stored.Count);
    }

    /// <summary>A row from the template, or a deep copy of a source, with the given values laid over it.</summary>
    public Result<Row> Create(RowList list, string id, JsonMap given, Row? source)
    {
        var settings = list.Settings;
        var changes = new List<(string, JsonData)>();
        foreach (var (field, generator) in settings.Generators ?? RepeaterDefaults.NoGenerators)
        {
            Work.Spend(2 + (field.Length / 16), bytes: 100 + (2L * (generator.Prefix?.Length ?? 0)));
            if (given.Find(field) is not null)
            {
                continue;
            }

            var fresh = list.GeneratorFor(field, generator).Next();
            if (fresh is null)
            {
                return Problem.Invalid(
                    "",
                    $"The generator of {Wording.Quote(field)} has no unused value left. Give it a greater length."
                );
            }

            changes.Add((field, fresh));
        }

        changes.AddRange(given.Members);
        var row = store.Create(list, id, source?.Values ?? settings.Template ?? JsonMap.Empty);
        if (changes.Count > 0 || settings.Children is not null)
        {
            // Nested rows live in lists of their own, and not among the values.
            var values = row.Values.With(changes);
            store.SetValues(row, settings.Children is { } children ? values.Without(children.ContainsKey) : values);
        }

        var problem = store.CheckLimits() ?? FillChildren(row, given, source);
        return problem is null ? row : problem;
    }

    private Problem? LoadChildren(Row row, RepeaterItem item)
    {
        foreach (var list in row.Children)
        {
            var problem = Load(list, item.Children?.GetValueOrDefault(list.Name) ?? []);
            if (problem is not null)
            {
                return problem;
            }
        }

        return null;
    }

    private Problem? FillChildren(Row row, JsonMap given, Row? source)
    {
        for (var index = 0; index < row.Children.Length; index++)
        {
            var list = row.Children[index];
            var problem = given.Find(list.Name) switch
            {
                null when source is null => FillBlank(list),
                null => AppendCopies(list, source.Children[index]),
                { IsNull: true } => FillStored(list, []),
                JsonList rows when rows.Values.All(each => each is JsonMap) => FillStored(
                    list,
                    [.. rows.Values.Cast<JsonMap>()]
                )
                    ?.Under(list.Name),
                _ => Problem.Invalid(list.Name, "This field is a nested repeater. Send a list of objects."),
            };
            if (problem is not null)
            {
                return problem;
            }
        }

        return null;
    }

    private Problem? AppendBlank(RowList list, int count)
    {
        for (var index = 0; index < count; index++)
        {
            var problem = Append(list, JsonMap.Empty, source: null);
            if (problem is not null)
            {
                return problem;
            }
        }

        return null;
    }

    private Problem? AppendCopies(RowList list, RowList originals)
    {
        foreach (var original in originals.Rows.ToArray())
        {
            var problem = Append(list, JsonMap.Empty, original);
            if (problem is not null)
            {
                return problem;
            }
        }

        return null;
    }

    private Problem? Append(RowList list, JsonMap given, Row? source)
    {
        var row = Create(list, RowIds.New(), given, source);
        if (row.Failed)
        {
            return row.Problem;
        }

        list.Rows.Append(row.Value);
        return null;
    }
}
