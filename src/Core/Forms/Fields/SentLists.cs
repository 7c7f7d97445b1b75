using FormState.Core.Budgets;
using FormState.Core.Input;
using FormState.Core.Validation.Values;

namespace FormState.Core.Forms.Fields;

/// <summary>Lists as forms send them: a JSON list, tags[0] and tags[1], or text with commas.</summary>
internal static class SentLists
{
    /// <summary>The entries that are not blank.</summary>
    public static IEnumerable<JsonData> Entries(JsonData sent)
    {
        var entries = sent switch
        {
            JsonContainer container => Rows(container).Select(row => row.Value),
            { AsString: { } text } => CountedText.Split(text, ',').Select(JsonData.Of),
            _ => [sent],
        };
        Work.SpendOnEach((sent as JsonContainer)?.Count ?? 1, steps: 3, bytes: 40);
        return entries.Where(entry => entry is JsonContainer || !TypedText.IsBlank(entry));
    }

    /// <summary>
    /// The one value of a name that was sent several times. Rails puts a blank hidden input before a select or a file,
    /// so blanks are passed over. Values that differ stay a list, for the check to refuse.
    /// </summary>
    public static JsonData OnlyValue(JsonData sent)
    {
        if (sent is not JsonList { Count: > 1 } repeated)
        {
            return sent;
        }

        var values = Entries(repeated);
        var first = values.FirstOrDefault(JsonData.Null);
        return first is JsonScalar && values.All(first.IsSameAs) ? first : sent;
    }

    /// <summary>In the order of their positions where all keys are positions, else as they were sent.</summary>
    public static IEnumerable<(string Key, JsonData Value)> Rows(JsonContainer container)
    {
        Work.Spend(3 + (container.Count * (container is JsonMap ? 8L : 2L)));
        var rows = Enumerable
            .Range(0, container.Count)
            .Select(index => (Key: container.KeyAt(index), Value: container[index]));
        var isNumbered = container is JsonMap && rows.All(row => JsonList.PositionOf(row.Key) >= 0);
        return isNumbered ? rows.OrderBy(row => JsonList.PositionOf(row.Key)) : rows;
    }

    /// <summary>
    /// An empty list becomes null, so that `nullable` skips its rules as it does for any other empty field.
    /// </summary>
    public static JsonData ListOrNull(IEnumerable<JsonData> entries)
    {
        var list = new JsonList(entries);
        return list.Count == 0 ? JsonData.Null : list;
    }
}
