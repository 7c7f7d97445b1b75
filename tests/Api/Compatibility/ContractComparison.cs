using System.Text.RegularExpressions;
using YamlDotNet.Serialization;

namespace FormState.Api.Tests.Compatibility;

/// <summary>Finds what a program written against a released OpenAPI document would miss in a later one.</summary>
internal static class ContractComparison
{
    private static readonly string[] Prose = ["description", "summary", "example", "examples", "info"];

    public static JsonNode Parse(string yaml)
    {
        var document = new DeserializerBuilder().Build().Deserialize(yaml);
        return JsonNode.Parse(new SerializerBuilder().JsonCompatible().Build().Serialize(document));
    }

    public static List<string> Breaks(JsonNode released, JsonNode current) =>
        [.. Losses(released, current, "", holdsNames: false), .. NewDemands(released, current)];

    /// <param name="holdsNames">The keys are a schema's members, so one named "summary" is no prose.</param>
    private static IEnumerable<string> Losses(JsonNode released, JsonNode current, string path, bool holdsNames)
    {
        if (released is JsonObject members && current is JsonObject)
        {
            return members
                .Where(member => holdsNames || !Prose.Contains(member.Key))
                .SelectMany(member =>
                    Losses(
                        member.Value,
                        current[member.Key],
                        $"{path}/{member.Key}",
                        !holdsNames && member.Key == "properties"
                    )
                );
        }

        if (released is JsonArray items && current is JsonArray currentItems)
        {
            return items
                .Where(item => currentItems.All(candidate => Losses(item, candidate, path, holdsNames: false).Any()))
                .Select(item => $"{path} lost {NameOf(item)}");
        }

        return JsonNode.DeepEquals(released, current) ? [] : [$"{path} changed"];
    }

    /// <summary>Parameters, bodies and members that a request could leave out, and now can't.</summary>
    private static IEnumerable<string> NewDemands(JsonNode released, JsonNode current)
    {
        var requestSchemas = new HashSet<string>();
        foreach (var (path, route) in released["paths"].AsObject())
        {
            foreach (var (method, operation) in route.AsObject())
            {
                CollectSchemas(operation["requestBody"], released, requestSchemas);
                foreach (var demand in Demands(current["paths"][path]?[method]).Except(Demands(operation)))
                {
                    yield return $"{method} {path} now requires {demand}";
                }
            }
        }

        foreach (var schema in requestSchemas)
        {
            foreach (var member in RequiredMembers(current, schema).Except(RequiredMembers(released, schema)))
            {
                yield return $"{schema} now requires {member}";
            }
        }
    }

    private static IEnumerable<string> Demands(JsonNode operation)
    {
        var parameters = operation?["parameters"]?.AsArray() ?? [];
        var demands = parameters.Where(IsRequired).Select(NameOf);
        return IsRequired(operation?["requestBody"]) ? demands.Append("a body") : demands;
    }

    private static bool IsRequired(JsonNode part) => part?["required"]?.Text() == "true";

    private static string NameOf(JsonNode item) => item is JsonObject ? item.At("name?") : item.Text();

    private static IEnumerable<string> RequiredMembers(JsonNode document, string schema) =>
        document["components"]["schemas"][schema]?["required"]?.AsArray().Select(JsonNodes.Text) ?? [];

    private static void CollectSchemas(JsonNode part, JsonNode document, HashSet<string> schemas)
    {
        foreach (Match reference in Regex.Matches(part.Compact(), @"#/components/schemas/(\w+)"))
        {
            var name = reference.Groups[1].Value;
            if (schemas.Add(name))
            {
                CollectSchemas(document["components"]["schemas"][name], document, schemas);
            }
        }
    }
}
