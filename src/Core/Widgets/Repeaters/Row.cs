using FormState.Contracts.Repeaters;
using FormState.Core.Budgets;

namespace FormState.Core.Widgets.Repeaters;

/// <summary>A repeater's row during one request.</summary>
internal sealed class Row(string id, JsonMap values, RowList siblings)
{
    private static readonly List<Row> Unplaced = [];

    public string Id { get; } = id;

    public JsonMap Values { get; set; } = values;

    public RowList Siblings { get; } = siblings;

    /// <summary>One list for each nested repeater, in the order of their definitions.</summary>
    public RowList[] Children { get; set; } = [];

    /// <summary>Where <see cref="RowOrder"/> keeps it. Until it is placed, that is an empty list.</summary>
    public List<Row> Block { get; set; } = Unplaced;

    public RepeaterItem ToItem() =>
        new()
        {
            Id = Id,
            Values = Values,
            Children = Children.Length == 0 ? null : Children.ToDictionary(list => list.Name, list => list.ToItems()),
        };

    /// <summary>Its values with the nested rows as lists.</summary>
    public JsonMap ToPlain()
    {
        if (Children.Length == 0)
        {
            return Values;
        }

        Work.SpendOnEach(Values.Count + Children.Length, steps: 3, bytes: 64);
        return Values.With(Children.Select(list => (list.Name, (JsonData)new JsonList(list.ToPlainRows()))));
    }
}
