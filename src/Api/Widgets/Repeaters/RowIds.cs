using System.Buffers;

namespace FormState.Api.Widgets.Repeaters;

internal static class RowIds
{
    public const string Advice = "Send an id of 1 to 64 characters from A-Z, a-z, 0-9, _ and -.";
    public const string Repeated = "Another row has this id. Ids are unique in the whole state.";

    private static readonly SearchValues<char> Allowed = SearchValues.Create("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_-");

    public static bool IsValid([System.Diagnostics.CodeAnalysis.NotNullWhen(true)] string? id) => id is { Length: >= 1 and <= 64 } && !id.AsSpan().ContainsAnyExcept(Allowed);

    public static string New() => Guid.NewGuid().ToString();
}
