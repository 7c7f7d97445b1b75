using System.Text;

namespace FormState.Core.Localization;

/// <summary>A compiled-in JSON object with one member on each line. Only the members that are asked for are parsed.</summary>
internal sealed class EmbeddedTable
{
    private readonly Dictionary<string, ReadOnlyMemory<byte>> entries = [];

    public EmbeddedTable(string path)
    {
        var rest = EmbeddedJson.ReadBytes(path);
        for (var end = rest.Span.IndexOf((byte)'\n'); end >= 0; end = rest.Span.IndexOf((byte)'\n'))
        {
            var line = rest[..end];
            var start = line.Span.IndexOf((byte)'{');
            if (start > 0)
            {
                var name = Encoding.UTF8.GetString(line.Span[..start]).Split('"')[1];
                entries[name] = line[start..(line.Span.LastIndexOf((byte)'}') + 1)];
            }

            rest = rest[(end + 1)..];
        }
    }

    public IEnumerable<string> Names => entries.Keys;

    public bool Contains(string name) => entries.ContainsKey(name);

    public JsonMap? Find(string name) =>
        entries.TryGetValue(name, out var json) ? JsonMap.Parse(Encoding.UTF8.GetString(json.Span)) : null;
}
