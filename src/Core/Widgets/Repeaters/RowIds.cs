using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using FormState.Core.Budgets;

namespace FormState.Core.Widgets.Repeaters;

/// <summary>The row ids of one state, as they are checked.</summary>
internal sealed class RowIds(int expectedCount = 0)
{
    public const string Advice = "Send an id of 1 to 64 characters from A-Z, a-z, 0-9, _ and -.";

    private static readonly SearchValues<char> Allowed = SearchValues.Create(
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_-"
    );

    private readonly HashSet<string> seen = new(expectedCount);

    public static bool IsValid([NotNullWhen(true)] string? id) =>
        id is { Length: >= 1 and <= 64 } && !id.AsSpan().ContainsAnyExcept(Allowed);

    public static string New()
    {
        Work.Spend(16, bytes: 100);
        return Guid.NewGuid().ToString();
    }

    /// <summary>Notes an id, or gives the message that says why a row can't have it.</summary>
    public string? Add(string? id)
    {
        if (!IsValid(id))
        {
            return Advice;
        }

        return seen.Add(id) ? null : "Another row has this id. Ids are unique in the whole state.";
    }
}
