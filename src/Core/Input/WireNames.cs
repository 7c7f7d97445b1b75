using System.Text.Json;
using FormState.Core.Budgets;

namespace FormState.Core.Input;

/// <summary>How members and enum values are spelt in JSON.</summary>
internal static class WireNames
{
    public static string For<T>(T value)
        where T : struct, Enum => Known<T>.Names[Array.IndexOf(Known<T>.Values, value)];

    public static string[] All(Type enumType) =>
        [.. Enum.GetNames(enumType).Select(JsonNamingPolicy.CamelCase.ConvertName)];

    /// <summary>What minRange, MinRange, min_range and min-range have in common.</summary>
    public static string Fold(string name) =>
        name.Trim()
            .Replace("_", "", StringComparison.Ordinal)
            .Replace("-", "", StringComparison.Ordinal)
            .ToLowerInvariant();

    public static T? Find<T>(string text)
        where T : struct, Enum
    {
        Work.Spend((3 * Known<T>.Names.Length) + (text.Length / 4));
        var folded = Fold(text);
        var index = Array.FindIndex(Known<T>.Names, name => Fold(name) == folded);
        return index < 0 ? null : Known<T>.Values[index];
    }

    private static class Known<T>
        where T : struct, Enum
    {
        public static readonly T[] Values = Enum.GetValues<T>();
        public static readonly string[] Names = All(typeof(T));
    }
}
