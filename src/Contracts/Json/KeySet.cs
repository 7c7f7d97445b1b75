using System.Text;

namespace FormState.Contracts.Json;

/// <summary>The keys of an object. Rows of one shape share a set, and with it its index.</summary>
internal sealed class KeySet(string[] names)
{
    /// <summary>A larger set is not kept for the next object, since it would hold on to much memory.</summary>
    public const int MaxShared = 100;

    private const int MaxScanned = 12;
    private Dictionary<string, int>? positions;
    private long byteSize;

    public static KeySet Empty { get; } = new([]);

    public string[] Names { get; } = names;

    public byte[][] Utf8Names => field ??= Array.ConvertAll(Names, Encoding.UTF8.GetBytes);

    /// <summary>What the keys add to the JSON, with their quotes and colons.</summary>
    public long ByteSize
    {
        get
        {
            if (byteSize == 0)
            {
                byteSize = Names.Sum(name => MinimalJsonEncoder.QuotedSize(name) + 1);
            }

            return byteSize;
        }
    }

    public bool HasRepeats()
    {
        for (var index = 0; index < Names.Length; index++)
        {
            if (IndexOf(Names[index]) != index)
            {
                return true;
            }
        }

        return false;
    }

    public int IndexOf(string key)
    {
        var names = Names;
        if (names.Length > MaxScanned)
        {
            positions ??= Index();
            return positions.GetValueOrDefault(key, -1);
        }

        for (var index = 0; index < names.Length; index++)
        {
            if (names[index] == key)
            {
                return index;
            }
        }

        return -1;
    }

    private Dictionary<string, int> Index()
    {
        var index = new Dictionary<string, int>(Names.Length);
        for (var position = 0; position < Names.Length; position++)
        {
            index.TryAdd(Names[position], position);
        }

        return index;
    }
}
