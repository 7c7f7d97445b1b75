using System.Globalization;
using System.Text.Json;

namespace FormState.Conformance.Tests;

/// <summary>Holds a reply to the checks of a vector, which README.md describes.</summary>
public sealed class VectorCheck
{
    private static readonly string[] EnvelopeMembers =
    [
        "type",
        "title",
        "status",
        "code",
        "message",
        "errors",
        "traceId",
    ];

    // Stands for a member that the reply does not have, since a C# null is JSON's null.
    private static readonly JsonNode Absent = JsonValue.Create("(absent)");

    private readonly List<string> faults = [];
    private readonly JsonNode vector;
    private readonly JsonObject reply;

    private VectorCheck(JsonNode vector, JsonObject reply)
    {
        this.vector = vector;
        this.reply = reply;
    }

    public static List<string> Faults(JsonNode vector, int status, string mediaType, string body)
    {
        if (status != (int)vector["status"])
        {
            return [$"status {status}, expected {vector["status"]}: {body}"];
        }

        var check = new VectorCheck(vector, JsonNode.Parse(body).AsObject());
        if (status >= 400)
        {
            check.CheckEnvelope(mediaType);
        }

        check.Compare(vector["expect"] ?? new JsonObject(), check.reply, "", exact: false);
        check.CheckPlucked();
        check.CheckFlags();
        check.CheckErrorPaths();
        check.CheckViolations();
        return check.faults;
    }

    private static IEnumerable<JsonNode> Pluck(JsonNode root, string path)
    {
        IEnumerable<JsonNode> found = [root];
        foreach (var step in path.Split('.'))
        {
            found = found.SelectMany(node => Follow(node, step));
        }

        return found;
    }

    private static IEnumerable<JsonNode> Follow(JsonNode node, string step)
    {
        if (step == "*")
        {
            return node as JsonArray ?? [];
        }

        if (node is JsonArray list && int.TryParse(step, CultureInfo.InvariantCulture, out var index))
        {
            var position = index < 0 ? list.Count + index : index;
            return [position >= 0 && position < list.Count ? list[position] : Absent];
        }

        return [Member(node, step)];
    }

    private static JsonNode Member(JsonNode node, string name) =>
        node is JsonObject map && map.TryGetPropertyValue(name, out var member) ? member : Absent;

    private static JsonValueKind KindOf(JsonNode node) => node?.GetValueKind() ?? JsonValueKind.Null;

    private void CheckEnvelope(string mediaType)
    {
        if (mediaType != "application/problem+json")
        {
            faults.Add($"content type {mediaType}");
        }

        faults.AddRange(
            EnvelopeMembers.Where(name => !reply.ContainsKey(name)).Select(name => $"the envelope lacks {name}")
        );
    }

    private void CheckPlucked()
    {
        foreach (var (path, wanted) in vector["pluck"]?.AsObject() ?? [])
        {
            CompareLists(wanted.AsArray(), [.. Pluck(reply, path)], path, exact: false);
        }
    }

    private void CheckFlags()
    {
        foreach (var (flag, wanted) in vector["flagged"]?.AsObject() ?? [])
        {
            var cells = Pluck(reply, "data.months.*.weeks.*.days.*")
                .Where(cell => KindOf(cell[flag]) is not (JsonValueKind.Null or JsonValueKind.False));
            CompareLists(wanted.AsArray(), [.. cells.Select(cell => cell["date"])], flag, exact: false);
        }
    }

    private void CheckErrorPaths()
    {
        foreach (var path in vector["errorsAt"]?.AsArray().GetValues<string>() ?? [])
        {
            if (reply["errors"]?[path] is null)
            {
                faults.Add($"no error at {path}");
            }
        }
    }

    private void CheckViolations()
    {
        if (vector["violations"] is not JsonArray pairs)
        {
            return;
        }

        var wanted = pairs.Select(pair => $"{pair[0]} {pair[1]}").ToHashSet();
        var found = Pluck(reply, "violations.*")
            .Select(violation => $"{violation["path"]} {violation["rule"]}")
            .ToList();
        if (!wanted.SetEquals(found))
        {
            faults.Add($"violations [{string.Join(", ", found)}], expected [{string.Join(", ", wanted)}]");
        }
    }

    private void Compare(JsonNode wanted, JsonNode found, string path, bool exact)
    {
        if (wanted is JsonObject wantedMap && found is JsonObject foundMap)
        {
            CompareObjects(wantedMap, foundMap, path, exact);
        }
        else if (wanted is JsonArray wantedList && found is JsonArray foundList)
        {
            CompareLists(wantedList, [.. foundList], path, exact);
        }
        else if (!Matches(wanted, found, exact))
        {
            faults.Add($"{path}: {found?.ToJsonString() ?? "null"}, expected {wanted?.ToJsonString() ?? "null"}");
        }
    }

    private void CompareObjects(JsonObject wanted, JsonObject found, string path, bool exact)
    {
        foreach (var (name, value) in wanted)
        {
            // The user's own data must come back with nothing added or left out.
            var isUsersData = name is "validated" or "entries" || (name == "values" && path == ".data");
            Compare(value, Member(found, name), $"{path}.{name}", exact || isUsersData);
        }

        if (exact)
        {
            faults.AddRange(
                found
                    .Where(member => !wanted.ContainsKey(member.Key))
                    .Select(member => $"{path}: unexpected member {member.Key}")
            );
        }
    }

    private void CompareLists(JsonArray wanted, List<JsonNode> found, string path, bool exact)
    {
        if (wanted.Count != found.Count)
        {
            faults.Add($"{path}: {found.Count} entries, expected {wanted.Count}");
            return;
        }

        for (var index = 0; index < wanted.Count; index++)
        {
            Compare(wanted[index], found[index], $"{path}.{index}", exact);
        }
    }

    private bool Matches(JsonNode wanted, JsonNode found, bool exact)
    {
        if (found == Absent)
        {
            return !exact && KindOf(wanted) is JsonValueKind.Null or JsonValueKind.False;
        }

        if (
            vector["tolerance"] is { } tolerance
            && KindOf(wanted) == JsonValueKind.Number
            && KindOf(found) == JsonValueKind.Number
        )
        {
            return Math.Abs((decimal)wanted - (decimal)found) <= (decimal)tolerance;
        }

        return JsonNode.DeepEquals(wanted, found);
    }
}
