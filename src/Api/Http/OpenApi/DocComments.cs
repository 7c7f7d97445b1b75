using System.Reflection;
using System.Text.Json.Serialization.Metadata;
using System.Xml.Linq;

namespace FormState.Api.Http.OpenApi;

/// <summary>The Contracts' doc comments, so that a member is described once for editors and for the document.</summary>
internal static class DocComments
{
    private static readonly Dictionary<string, string> Summaries = XDocument
        .Load(Path.Combine(AppContext.BaseDirectory, "FormState.Contracts.xml"))
        .Descendants("summary")
        .ToDictionary(
            summary => summary.Parent?.Attribute("name")?.Value ?? "",
            summary => string.Join(' ', summary.Value.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries))
        );

    public static string? For(Type type) => Summaries.GetValueOrDefault($"T:{type.Namespace}.{type.Name}");

    public static string? For(JsonPropertyInfo member) =>
        member.AttributeProvider is PropertyInfo { DeclaringType: { } owner } property
            ? Summaries.GetValueOrDefault($"P:{owner.Namespace}.{owner.Name}.{property.Name}")
            : null;
}
