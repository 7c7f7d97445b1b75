using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using FormState.Core.Input;
using Microsoft.OpenApi;

namespace FormState.Api.Http.OpenApi;

/// <summary>A member's bounds and default, from its attributes. Bounds that a setting can change are left out.</summary>
internal static class MemberFacts
{
    /// <summary>
    /// Stands for "default" in a body's schema. There openapi-typescript would make the member required, and Kiota
    /// would send it unasked.
    /// </summary>
    public const string DefaultExtension = "x-default";

    public static void AddBounds(OpenApiSchema schema, JsonPropertyInfo member)
    {
        schema.MaxLength = Find<MaxLengthAttribute>(member)?.Length;
        if (Find<RangeAttribute>(member) is not { } range)
        {
            return;
        }

        var minimum = Convert.ToString(range.Minimum, CultureInfo.InvariantCulture);
        if (range.MinimumIsExclusive)
        {
            schema.ExclusiveMinimum = minimum;
        }
        else
        {
            schema.Minimum = minimum;
        }

        if (range.Maximum is not (int.MaxValue or double.MaxValue))
        {
            schema.Maximum = Convert.ToString(range.Maximum, CultureInfo.InvariantCulture);
        }
    }

    public static JsonNode? DefaultOf(JsonPropertyInfo member) =>
        Find<DefaultValueAttribute>(member)?.Value is { } value
            ? JsonSerializer.SerializeToNode(value, JsonFormats.Options.GetTypeInfo(value.GetType()))
            : null;

    private static T? Find<T>(JsonPropertyInfo member)
        where T : Attribute => (member.AttributeProvider as MemberInfo)?.GetCustomAttribute<T>();
}
