using System.Globalization;
using FormState.Core.Budgets;
using FormState.Core.Forms.Fields;
using FormState.Core.Input;

namespace FormState.Core.Forms.Values;

/// <summary>Gives sent fields the key of the row that they belong to.</summary>
internal static class SentRows
{
    /// <summary>
    /// Numbers rows that come as rooms[][beds]. As in Rails, a name that the current row already has starts the next.
    /// </summary>
    public static IEnumerable<SentField> NumberAppended(List<SentField> sent)
    {
        // As in PHP, they follow the rows that have a position.
        var position = sent.Select(entry => (long)JsonList.PositionOf(entry.Keys.FirstOrDefault() ?? ""))
            .DefaultIfEmpty(-1)
            .Max();
        HashSet<string>? namesInRow = null;
        foreach (var entry in sent.SelectMany(SplitAppendedList))
        {
            Work.Spend(6, bytes: 100);
            if (entry.Keys is not [FieldPath.Append, .. var rest])
            {
                yield return entry;
                continue;
            }

            var name = string.Join('.', rest);
            var repeats = !rest.Contains(FieldPath.Append) && namesInRow?.Contains(name) == true;
            if (namesInRow is null || repeats || rest.Length == 0)
            {
                position++;
                namesInRow = [];
            }

            namesInRow.Add(name);
            yield return entry with
            {
                Keys = [position.ToString(CultureInfo.InvariantCulture), .. rest],
            };
        }
    }

    /// <summary>
    /// A JSON list or object of rows becomes one field for each row, so that flat names can join them.
    /// </summary>
    public static IEnumerable<SentField> Spread(SentField entry)
    {
        if (entry is not { Keys: [], Value: JsonContainer rows })
        {
            return [entry];
        }

        Work.SpendOnEach(rows.Count, steps: 8, bytes: 250);
        return SentLists.Rows(rows).Select(row => new SentField([row.Key], row.Value));
    }

    private static IEnumerable<SentField> SplitAppendedList(SentField entry) =>
        entry is { Keys: [FieldPath.Append], Value: JsonList rows }
            ? rows.Values.Select(row => entry with { Value = row })
            : [entry];
}
