using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Contracts.Repeaters;

namespace FormState.Api.Widgets.Repeaters;

/// <summary>Makes rows from items, templates and other rows. A problem's path is relative to the given values.</summary>
internal sealed class RowFactory(RowStore store, MemoryClaim? memory)
{
    public Problem? Load(RowList list, IReadOnlyList<RepeaterItem> items)
    {
        foreach (var item in items)
        {
            var row = store.Create(list, item.Id!, item.Values ?? JsonMap.Empty);
            list.Rows.Append(row);
            var problem = CheckLimits();
            for (var index = 0; index < row.Children.Length && problem is null; index++)
            {
                problem = Load(row.Children[index], item.Children?.GetValueOrDefault(row.Children[index].Name) ?? []);
            }

            if (problem is not null)
            {
                return problem;
            }
        }

        return null;
    }

    /// <summary>Fills an empty list with stored rows, or with its starting number of blank ones.</summary>
    public Problem? Fill(RowList list, IReadOnlyList<JsonMap>? stored)
    {
        var settings = list.Settings;
        if (stored?.Count > settings.MaxItems)
        {
            return Problem.Invalid("", $"There are more rows than maxItems, which is {Wording.Number(settings.MaxItems.Value)}.");
        }

        var count = stored is null ? ((RepeaterDefinition)settings).StartingCount() : Math.Max(stored.Count, settings.MinItems ?? 0);
        JsonMap Given(int index) => index < stored?.Count ? stored[index] : JsonMap.Empty;

        // Generated values must steer clear of every stored one, also those of later rows.
        var storedValues = settings.Generators is { Count: > 0 } ? stored ?? [] : [];
        foreach (var values in storedValues)
        {
            foreach (var (field, value) in values.Members.Where(member => settings.Generators!.ContainsKey(member.Key)))
            {
                list.GeneratorOf(field).Track(value, 1);
            }
        }

        for (var index = 0; index < count; index++)
        {
            if (index < storedValues.Count)
            {
                list.Track(storedValues[index], -1);
            }

            var row = Make(list, RowIds.New(), Given(index), source: null);
            if (row.Failed)
            {
                return index < stored?.Count && row.Problem.Violations is [{ Path.Length: > 0 }, ..] ? row.Problem.Under(FormattableString.Invariant($"{index}")) : row.Problem;
            }

            list.Rows.Append(row.Value);
        }

        return null;
    }

    /// <summary>A row from the template, or a deep copy of a source, with the given values laid over it.</summary>
    public Result<Row> Make(RowList list, string id, JsonMap given, Row? source)
    {
        var settings = list.Settings;
        var changes = new List<(string, JsonData)>();
        foreach (var field in (settings.Generators ?? RepeaterDefaults.NoGenerators).Keys.Where(field => given.Find(field) is null))
        {
            if (list.GeneratorOf(field).Next() is not { } fresh)
            {
                return Problem.Invalid("", $"The generator of {Wording.Quote(field)} has no unused value left. Give it a greater length.");
            }

            changes.Add((field, fresh));
        }

        changes.AddRange(given.Members);
        var values = source?.Values ?? settings.Template ?? JsonMap.Empty;
        var row = store.Create(list, id, values);
        if (changes.Count > 0 || settings.Children is not null)
        {
            values = values.With(changes);
            store.SetValues(row, settings.Children is { } children ? values.Without(children.ContainsKey) : values);
        }

        var problem = CheckLimits();
        for (var index = 0; index < row.Children.Length && problem is null; index++)
        {
            problem = FillNested(row.Children[index], given.Find(row.Children[index].Name), source?.Children[index]);
        }

        return problem is null ? row : problem;
    }

    public Problem? CheckLimits() =>
        store.PassedLimit() is { } limit ? Problem.Invalid("", limit) : memory?.TryGrowTo(store.EstimatedMemory) == false ? MemoryBudget.Busy : null;

    private Problem? FillNested(RowList list, JsonData? given, RowList? source)
    {
        if (given is JsonList rows && rows.Values.All(row => row is JsonMap))
        {
            return Fill(list, [.. rows.Values.Cast<JsonMap>()])?.Under(list.Name);
        }

        if (given is not null)
        {
            return given.IsNull ? Fill(list, []) : Problem.Invalid(list.Name, "This field is a nested repeater. Send a list of objects.");
        }

        if (source is null)
        {
            return Fill(list, null);
        }

        foreach (var original in source.Rows.ToArray())
        {
            var copy = Make(list, RowIds.New(), JsonMap.Empty, original);
            if (copy.Failed)
            {
                return copy.Problem;
            }

            list.Rows.Append(copy.Value);
        }

        return null;
    }
}
