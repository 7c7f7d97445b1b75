namespace FormState.Core.Widgets.Repeaters;

/// <summary>
/// Rows in order, kept in short blocks, so that finding, adding or removing one touches a single block.
/// </summary>
internal sealed class RowOrder
{
    private const int BlockSize = 128;
    private readonly List<List<Row>> blocks = [];

    public int Count { get; private set; }

    public T[] Select<T>(Func<Row, T> map)
    {
        var mapped = new T[Count];
        var index = 0;
        foreach (var block in blocks)
        {
            foreach (var row in block)
            {
                mapped[index] = map(row);
                index++;
            }
        }

        return mapped;
    }

    public Row[] ToArray() => Select(row => row);

    public void Append(Row row)
    {
        if (blocks.Count == 0 || blocks[^1].Count >= BlockSize)
        {
            blocks.Add([]);
        }

        Insert(blocks[^1], blocks[^1].Count, row);
    }

    /// <summary>Inserts at an index, which is clamped to the list.</summary>
    public void InsertAt(int index, Row row)
    {
        index = Math.Max(index, 0);
        foreach (var block in blocks)
        {
            if (index < block.Count)
            {
                Insert(block, index, row);
                return;
            }

            index -= block.Count;
        }

        Append(row);
    }

    public void InsertAfter(Row earlier, Row row) => Insert(earlier.Block, earlier.Block.IndexOf(earlier) + 1, row);

    public void Remove(Row row)
    {
        row.Block.Remove(row);
        Count--;
    }

    public void Replace(IEnumerable<Row> rows)
    {
        blocks.Clear();
        Count = 0;
        foreach (var row in rows)
        {
            Append(row);
        }
    }

    private void Insert(List<Row> block, int index, Row row)
    {
        block.Insert(index, row);
        row.Block = block;
        Count++;
        if (block.Count == 2 * BlockSize)
        {
            Split(block);
        }
    }

    private void Split(List<Row> block)
    {
        var upper = block[BlockSize..];
        block.RemoveRange(BlockSize, BlockSize);
        foreach (var row in upper)
        {
            row.Block = upper;
        }

        blocks.Insert(blocks.IndexOf(block) + 1, upper);
    }
}
