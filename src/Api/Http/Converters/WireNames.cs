using System.Text.Json;

namespace FormState.Api.Http.Converters;

/// <summary>How members and enum values are spelt in JSON.</summary>
internal static class WireNames
{
    public static string Of<T>(T value)
        where T : struct, Enum => Known<T>.Names[Array.IndexOf(Known<T>.Values, value)];

    public static string[] AllOf(Type enumType) => [.. Enum.GetNames(enumType).Select(JsonNamingPolicy.CamelCase.ConvertName)];

    /// <summary>What minRange, MinRange, min_range and min-range have in common.</summary>
    public static string Fold(string name) => string.Concat(name.Trim().Where(character => character is not ('_' or '-'))).ToLowerInvariant();

    public static T? Find<T>(string text)
        where T : struct, Enum =>
        Fold(text) is var folded && Array.FindIndex(Enum.GetNames<T>(), name => Fold(name) == folded) is >= 0 and var index ? Known<T>.Values[index] : null;

    private static class Known<T>
        where T : struct, Enum
    {
        public static readonly T[] Values = Enum.GetValues<T>();
        public static readonly string[] Names = AllOf(typeof(T));
    }
}
