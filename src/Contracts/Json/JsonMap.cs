using System.Text.Json;
using System.Text.Json.Serialization;

namespace FormState.Contracts.Json;

/// <summary>A JSON object with unique keys in their given order.</summary>
[JsonConverter(typeof(JsonMapConverter))]
public sealed class JsonMap : JsonContainer
{
    // A thread keeps its last keys after the request has ended.
    private const int MaxRememberedCharacters = 64 << 10;

    // Rows are made one after another, and so can share their keys.
    [ThreadStatic]
    private static KeySet? lastKeys;

    private readonly KeySet keys;

    internal JsonMap(KeySet keys, JsonData[] values)
        : base(JsonValueKind.Object, values) => this.keys = keys;

    public static JsonMap Empty { get; } = new(KeySet.Empty, []);

    public IEnumerable<(string Key, JsonData Value)> Members => keys.Names.Select((key, index) => (key, this[index]));

    /// <summary>An object of these members. Of a repeated key, the last value stands.</summary>
    public static JsonMap Of(params IEnumerable<(string Key, JsonData Value)> members)
    {
        var given = members.ToArray();
        var shared = lastKeys;
        if (shared is not null && HasKeys(given, shared.Names))
        {
            return new JsonMap(shared, Array.ConvertAll(given, member => member.Value));
        }

        var map = Empty.With(given);
        lastKeys =
            map.Count <= KeySet.MaxShared && map.keys.Names.Sum(name => (long)name.Length) <= MaxRememberedCharacters
                ? map.keys
                : null;
        return map;
    }

    /// <exception cref="JsonException">The text is not a JSON object.</exception>
    public static new JsonMap Parse(string json) =>
        JsonData.Parse(json) as JsonMap ?? throw new JsonException("The JSON is not an object.");

    public override string KeyAt(int index) => keys.Names[index];

    public override int IndexOf(string key) => keys.IndexOf(key);

    public JsonMap With(string key, JsonData value) => With([(key, value)]);

    /// <summary>A copy in which known keys keep their place and new ones follow.</summary>
    public JsonMap With(IEnumerable<(string Key, JsonData Value)> changes)
    {
        JsonData[] values = [.. Span];
        OrderedDictionary<string, JsonData>? added = null;
        foreach (var (key, value) in changes)
        {
            var index = IndexOf(key);
            if (index >= 0)
            {
                values[index] = value;
            }
            else
            {
                added ??= [];
                added[key] = value;
            }
        }

        return added is null
            ? new JsonMap(keys, values)
            : new JsonMap(new KeySet([.. keys.Names, .. added.Keys]), [.. values, .. added.Values]);
    }

    public JsonMap Without(Func<string, bool> drop) =>
        keys.Names.Any(drop) ? Of(Members.Where(member => !drop(member.Key))) : this;

    public override JsonMap Map(Func<JsonData, JsonData> change) => new(keys, [.. Values.Select(change)]);

    private static bool HasKeys((string Key, JsonData Value)[] members, string[] names)
    {
        for (var index = 0; index < members.Length; index++)
        {
            if (index == names.Length || members[index].Key != names[index])
            {
                return false;
            }
        }

        return members.Length == names.Length;
    }

    private protected override void WriteParts(Utf8JsonWriter writer)
    {
        writer.WriteStartObject();
        var values = Span;
        for (var index = 0; index < values.Length; index++)
        {
            writer.WritePropertyName(keys.Names[index]);
            values[index].WriteTo(writer);
        }

        writer.WriteEndObject();
    }

    private protected override long Measure() => base.Measure() + keys.ByteSize;
}
