using System.Collections.Concurrent;
using System.Text.Json.Serialization.Metadata;
using FormState.Core.Budgets;
using FormState.Core.Errors;

namespace FormState.Core.Input;

/// <summary>
/// Rewrites input as front ends send it into the form that the schema shows: { "Min_Range": "3" } becomes
/// { "minRange": 3 }. What can't be read is reported and left out.
/// </summary>
internal sealed class JsonNormalizer(Faults faults, bool fromQuery)
{
    private static readonly ConcurrentDictionary<Type, Dictionary<string, JsonPropertyInfo>> MembersByFoldedName =
        new();
    private readonly List<string> path = [];

    // A timestamp that is sent for a date is read in the nearest timeZone member around it.
    private DateTimeZone? zone;

    /// <summary>Null where the data as a whole can't be read.</summary>
    public JsonData? Normalize(JsonData data, Type type)
    {
        // A mutation's operations are read in the zone of its state.
        if (data is JsonMap root && Shorthands.Find(root, "state") is JsonMap state)
        {
            zone = FindZone(state);
        }

        return ReadValue(data, type);
    }

    private static DateTimeZone? FindZone(JsonMap map) =>
        Shorthands.Find(map, "timezone")?.AsString is { } id ? Zones.Find(id) : null;

    private static bool Has<TAttribute>(JsonPropertyInfo member) =>
        member.AttributeProvider?.IsDefined(typeof(TAttribute), inherit: true) == true;

    /// <summary>Forms send null, "" or "auto" for a member that was not set.</summary>
    private static bool IsAbsent(JsonData value, JsonPropertyInfo member)
    {
        if (member.PropertyType == typeof(JsonData))
        {
            return false;
        }

        if (value.IsNull)
        {
            return true;
        }

        if (member.PropertyType == typeof(string) || value.AsString?.Trim() is not { } text)
        {
            return false;
        }

        var isAuto = text.Equals("auto", StringComparison.OrdinalIgnoreCase) && Has<AcceptsAutoAttribute>(member);
        return text.Length == 0 || isAuto;
    }

    // PHP writes an empty map as [].
    private static JsonMap? AsMap(JsonData data) => data is JsonList { Count: 0 } ? JsonMap.Empty : data as JsonMap;

    /// <summary>A bare 50 stands for { "value": 50 } where the record marks such a member.</summary>
    private static JsonMap? WrapBareValue(JsonData data, JsonTypeInfo type)
    {
        // Reflection is slow.
        Work.Spend(10 * type.Properties.Count);
        var member = type.Properties.FirstOrDefault(Has<BareValueAttribute>);
        return data.AsText is null || member is null ? null : JsonMap.Of((member.Name, data));
    }

    private static IEnumerable<JsonData> SplitAtCommas(JsonData data)
    {
        if (data.AsString is not { } text)
        {
            return [data];
        }

        return CountedText
            .Split(text, ',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Select(JsonData.Of);
    }

    private JsonData? ReadValue(JsonData data, Type declared)
    {
        Work.Spend(6, bytes: 60);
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
        return info switch
        {
            { Kind: JsonTypeInfoKind.Object } => ReadRecord(data, info),
            { Kind: JsonTypeInfoKind.Enumerable, ElementType: { } entryType } => ReadList(data, entryType),
            { Kind: JsonTypeInfoKind.Dictionary, ElementType: { } entryType } => ReadDictionary(data, entryType),
            _ => ReadScalar(data, type),
        };
    }

    private JsonData? ReadScalar(JsonData data, Type type)
    {
        var reading = ScalarNormalizer.Read(data, type, zone);
        return reading.Value ?? Refuse(reading.Advice);
    }

    private JsonData? ReadRecord(JsonData data, JsonTypeInfo type)
    {
        var map = AsMap(data) ?? WrapBareValue(data, type);
        if (map is null)
        {
            return Refuse(path.Count == 0 ? "Send a JSON object as the body." : "Send an object.");
        }

        map = Shorthands.Expand(map, type.Type);
        var members = MembersByFoldedName.GetOrAdd(type.Type, _ =>
            type.Properties.ToDictionary(member => WireNames.Fold(member.Name))
        );
        var outerZone = zone;
        if (members.ContainsKey("timezone"))
        {
            zone = FindZone(map) ?? outerZone;
        }

        Work.Spend(12);
        var seen = new HashSet<string>();
        var clean = new List<(string, JsonData)>();
        foreach (var (key, value) in map.Members)
        {
            if (faults.Truncated)
            {
                break;
            }

            Work.Spend(6 + (key.Length / 8));
            var member = members.GetValueOrDefault(WireNames.Fold(key));
            path.Add(member?.Name ?? key);
            if (member is null)
            {
                var names = type.Properties.Select(known => known.Name);
                Refuse(Suggestions.AddTo($"{Wording.Quote(key)} is not a known member.", key, names), "unknown");
            }
            else if (!seen.Add(member.Name))
            {
                Refuse("This member is given twice, in two spellings. Keep one.", "duplicate");
            }
            else if (!IsAbsent(value, member))
            {
                var read = ReadValue(value, member.PropertyType);
                if (read is not null)
                {
                    clean.Add((member.Name, read));
                }
            }

            path.RemoveAt(path.Count - 1);
        }

        zone = outerZone;
        return JsonMap.Of(clean);
    }

    private JsonData? ReadList(JsonData data, Type entryType)
    {
        var holdsObjects =
            entryType == typeof(JsonMap) || JsonFormats.Options.GetTypeInfo(entryType).Kind == JsonTypeInfoKind.Object;
        var entries = data switch
        {
            // A member's own list is of names or numbers. A deeper one holds users' values, which may have commas.
            JsonList list when fromQuery && path.Count == 1 => new JsonList(list.Values.SelectMany(SplitAtCommas)),
            JsonList list => list,
            JsonScalar { IsNull: false } when !holdsObjects => new JsonList(SplitAtCommas(data)),
            _ => null,
        };
        if (entries is null)
        {
            return Refuse("Send a list.");
        }

        var clean = new List<JsonData>();
        var isWhole = true;
        for (var index = 0; index < entries.Count && !faults.Truncated; index++)
        {
            var entry = ReadEntry(entries.KeyAt(index), entries[index], entryType);
            if (entry is not null)
            {
                clean.Add(entry);
            }
            else if (holdsObjects)
            {
                // A stand-in keeps the positions of the later entries, so that their faults are found too.
                clean.Add(JsonMap.Empty);
            }
            else
            {
                isWhole = false;
            }
        }

        return isWhole ? new JsonList(clean) : null;
    }

    private JsonData? ReadDictionary(JsonData data, Type entryType)
    {
        if (AsMap(data) is not { } map)
        {
            return Refuse("Send an object.");
        }

        var clean = new List<(string, JsonData)>();

        // A query's filter[guest][email] is its filter[guest.email].
        var members = fromQuery && entryType == typeof(string) ? Shorthands.Flatten(map) : map.Members;
        foreach (var (key, value) in members)
        {
            if (faults.Truncated)
            {
                break;
            }

            var entry = value.IsNull ? null : ReadEntry(key, value, entryType);
            if (entry is not null)
            {
                clean.Add((key, entry));
            }
        }

        return JsonMap.Of(clean);
    }

    private JsonData? ReadEntry(string key, JsonData value, Type type)
    {
        path.Add(key);
        var entry = ReadValue(value, type);
        path.RemoveAt(path.Count - 1);
        return entry;
    }

    /// <summary>Reports the value at the current path, and gives null so that it is left out.</summary>
    private JsonData? Refuse(string message, string rule = "type")
    {
        faults.Add(path, rule, [], message);
        return null;
    }
}
