using System.Collections.Concurrent;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using FormState.Api.Http.Converters;
using FormState.Api.Http.Errors;

namespace FormState.Api.Http.Input;

/// <summary>Rewrites input as front ends send it into the form that the schema shows. What can't be read is reported and left out.</summary>
internal sealed class CleanForm(Faults faults, bool fromQuery)
{
    private static readonly ConcurrentDictionary<Type, Dictionary<string, JsonPropertyInfo>> MembersByFoldedName = new();
    private readonly List<string> path = [];
    private DateTimeZone? zone;

    public JsonData? Rewrite(JsonData data, JsonTypeInfo type)
    {
        // A mutation's operations are read in the zone of its state.
        zone = data is JsonMap root && Member(root, "state") is JsonMap state ? ZoneOf(state) : null;
        return Value(data, type.Type);
    }

    private static JsonData? Member(JsonMap map, string folded) => map.Members.FirstOrDefault(member => WireNames.Fold(member.Key) == folded).Value;

    private static DateTimeZone? ZoneOf(JsonMap map) => Member(map, "timezone")?.AsString is { } id ? Zones.Find(id) : null;

    private static bool Has<TAttribute>(JsonPropertyInfo member) => member.AttributeProvider?.IsDefined(typeof(TAttribute), inherit: true) == true;

    private static bool IsAbsent(JsonData value, JsonPropertyInfo member) =>
        member.PropertyType != typeof(JsonData) && (value.IsNull || (member.PropertyType != typeof(string) && value.AsString?.Trim() is { } text
            && (text.Length == 0 || (text.Equals("auto", StringComparison.OrdinalIgnoreCase) && Has<AcceptsAutoAttribute>(member)))));

    // PHP writes an empty map as [].
    private static JsonMap? AsMap(JsonData data) => data is JsonList { Count: 0 } ? JsonMap.Empty : data as JsonMap;

    private JsonData? Value(JsonData data, Type declared)
    {
        var type = Nullable.GetUnderlyingType(declared) ?? declared;
        if (type == typeof(JsonData))
        {
            return data;
        }

        if (type == typeof(JsonMap))
        {
            return AsMap(data) ?? Refuse("Send an object.");
        }

        var info = JsonFormats.Options.GetTypeInfo(type);
        return info.Kind switch
        {
            JsonTypeInfoKind.Object => Record(data, info),
            JsonTypeInfoKind.Enumerable => List(data, info.ElementType!),
            JsonTypeInfoKind.Dictionary => Dictionary(data, info.ElementType!),
            _ => CleanScalars.Rewrite(data, type, zone, out var advice) ?? Refuse(advice),
        };
    }

    private JsonData? Record(JsonData data, JsonTypeInfo type)
    {
        var map = AsMap(data) ?? (data.AsText is not null && type.Properties.FirstOrDefault(Has<BareValueAttribute>) is { } bare ? JsonMap.Of((bare.Name, data)) : null);
        if (map is null)
        {
            return Refuse(path.Count == 0 ? "Send a JSON object as the body." : "Send an object.");
        }

        var members = MembersByFoldedName.GetOrAdd(type.Type, _ => type.Properties.ToDictionary(member => WireNames.Fold(member.Name)));
        var outerZone = zone;
        zone = (members.ContainsKey("timezone") ? ZoneOf(map) : null) ?? zone;
        var (seen, clean) = (new HashSet<string>(), new List<(string, JsonData)>());
        foreach (var (key, value) in map.Members.TakeWhile(_ => !faults.Truncated))
        {
            var member = members.GetValueOrDefault(WireNames.Fold(key));
            path.Add(member?.Name ?? key);
            if (member is null)
            {
                Refuse($"{Wording.Quote(key)} is not a known member. {Wording.Suggest(key, type.Properties.Select(known => known.Name))}", "unknown");
            }
            else if (!seen.Add(member.Name))
            {
                Refuse("This member is given twice, in two spellings. Keep one.", "duplicate");
            }
            else if (!IsAbsent(value, member) && Value(value, member.PropertyType) is { } rewritten)
            {
                clean.Add((member.Name, rewritten));
            }

            path.RemoveAt(path.Count - 1);
        }

        zone = outerZone;
        return JsonMap.Of(clean);
    }

    private JsonData? List(JsonData data, Type entryType)
    {
        var holdsObjects = entryType == typeof(JsonMap) || JsonFormats.Options.GetTypeInfo(entryType).Kind == JsonTypeInfoKind.Object;
        var entries = data switch
        {
            JsonList list => fromQuery ? new JsonList(list.Values.SelectMany(SplitAtCommas)) : list,
            JsonScalar { IsNull: false } when !holdsObjects => new JsonList(SplitAtCommas(data)),
            _ => null,
        };
        if (entries is null)
        {
            return Refuse("Send a list.");
        }

        // A stand-in keeps the positions of the later entries, so that their faults are found too.
        var clean = Entries(entries, entryType).Select(entry => entry.Value ?? (holdsObjects ? JsonMap.Empty : null)).ToList();
        return clean.Contains(null) ? null : new JsonList(clean.OfType<JsonData>());
    }

    private static IEnumerable<JsonData> SplitAtCommas(JsonData data) => data.Kind == JsonValueKind.String
        ? data.AsString!.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).Select(JsonData.Of)
        : [data];

    private JsonData? Dictionary(JsonData data, Type entryType) => AsMap(data) is { } map
        ? JsonMap.Of(Entries(map.Without(key => map.Find(key)!.IsNull), entryType).Where(entry => entry.Value is not null).Select(entry => (entry.Key, entry.Value!)))
        : Refuse("Send an object.");

    private IEnumerable<(string Key, JsonData? Value)> Entries(JsonContainer container, Type entryType)
    {
        for (var index = 0; index < container.Count && !faults.Truncated; index++)
        {
            var key = container.KeyAt(index);
            path.Add(key);
            var clean = Value(container[index], entryType);
            path.RemoveAt(path.Count - 1);
            yield return (key, clean);
        }
    }

    private JsonData? Refuse(string message, string rule = "type")
    {
        faults.Add(path, rule, [], message);
        return null;
    }
}
