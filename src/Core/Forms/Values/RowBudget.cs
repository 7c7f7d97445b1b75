using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Forms.Definitions;

namespace FormState.Core.Forms.Values;

/// <summary>
/// Counts what values expand to. A short request can stand for a large submission, since each row is stored with all
/// its fields.
/// </summary>
internal sealed class RowBudget(Limits limits)
{
    // What a row and each of its fields take, from reading to storing, beside their values.
    private static readonly Cost PerRow = new(Steps: 30, Bytes: 300);
    private static readonly Cost PerCell = new(Steps: 3, Bytes: 100);

    private long rowCount;
    private long cellCount;
    private long storedBytes;
    private Problem? overflow;

    /// <summary>The first limit that was passed.</summary>
    public Problem? Check() => overflow ??= CheckSize();

    public bool IsTooLarge => storedBytes > limits.BodyBytes;

    public void AddValue(JsonData value) => storedBytes += value.ByteSize;

    /// <summary>A reply lists each hidden field by its whole path, which may be far longer than its name.</summary>
    public void AddHidden(string path)
    {
        Work.Spend(10 + (path.Length / 32), bytes: 80 + (2L * path.Length));
        storedBytes += path.Length / 4;
    }

    /// <summary>False where the rows pass a limit, and must not be read.</summary>
    public bool TryAddRows(FormField repeater, int count, string[] path)
    {
        rowCount += count;
        cellCount += (long)count * repeater.Children.Count;
        storedBytes += count * repeater.EmptyRowBytes;
        overflow ??= CheckCount(path);
        if (Check() is not null)
        {
            return false;
        }

        var cells = repeater.Children.Count;
        Work.SpendOnEach(count, PerRow.Steps + (cells * PerCell.Steps), PerRow.Bytes + (cells * PerCell.Bytes));
        return true;
    }

    private Problem? CheckSize() =>
        IsTooLarge
            ? ProblemKind.PayloadTooLarge.Because(
                $"With every field of every row, the values would pass the limit of {Wording.Bytes(limits.BodyBytes)}."
            )
            : null;

    private Problem? CheckCount(string[] path) =>
        rowCount <= limits.Rows && cellCount <= limits.Checks
            ? null
            : Problem.FieldFailed(
                string.Join('.', path),
                "max",
                $"Use fewer rows. The limit is {Wording.Count(limits.Rows, "row")} "
                    + $"and {Wording.Count(limits.Checks, "field")} in all."
            );
}
