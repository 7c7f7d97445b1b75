using FormState.Core.Budgets;

namespace FormState.Core.Forms.Files;

/// <summary>
/// Reads pieces of a file. Past its end, and past a fixed budget, pieces come back short, so a parser that follows a
/// file's own offsets does bounded work whatever they are.
/// </summary>
internal sealed class FileBytes(Stream content)
{
    private const int MaxReads = 20_000;
    private const int MaxBytes = 8 << 20;

    private int reads;
    private int bytesRead;

    public long Length { get; } = content.Length;

    public byte[] Read(long position, long count)
    {
        reads++;
        if (position < 0 || position >= Length || count <= 0 || reads > MaxReads)
        {
            return [];
        }

        var bytes = new byte[Math.Min(Math.Min(count, Length - position), MaxBytes - bytesRead)];
        Work.Spend(25 + (bytes.Length / 16));
        bytesRead += bytes.Length;
        content.Position = position;
        content.ReadExactly(bytes);
        return bytes;
    }
}
