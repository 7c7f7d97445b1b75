using System.Text;

namespace FormState.Core.Forms.Files;

/// <summary>Reads the fields of binary structures. What lies past the end reads as 0, or as no text.</summary>
internal static class ByteFields
{
    public static long BigEndian(this byte[] bytes, long offset, int size) =>
        bytes.Number(offset, size, isBigEndian: true);

    public static long LittleEndian(this byte[] bytes, long offset, int size) =>
        bytes.Number(offset, size, isBigEndian: false);

    /// <summary>An unsigned number of up to 8 bytes. One too large for any offset or size reads as 0 too.</summary>
    public static long Number(this byte[] bytes, long offset, int size, bool isBigEndian)
    {
        if (offset < 0 || offset > bytes.Length - size)
        {
            return 0;
        }

        var number = 0UL;
        for (var index = 0; index < size; index++)
        {
            number = (number << 8) | bytes[offset + (isBigEndian ? index : size - 1 - index)];
        }

        return number < 1UL << 48 ? (long)number : 0;
    }

    /// <summary>The bytes as Latin-1, which has one character for each.</summary>
    public static string Text(this byte[] bytes, long offset, long length) =>
        offset < 0 || length < 0 || offset > bytes.Length - length
            ? ""
            : Encoding.Latin1.GetString(bytes, (int)offset, (int)length);

    public static bool Has(this byte[] bytes, long offset, string mark) => bytes.Text(offset, mark.Length) == mark;
}
