using FormState.Core.Budgets;

namespace FormState.Api.Http;

internal static class StoredJson
{
    /// <summary>
    /// Call it before loading stored JSON of this size. It needs room as a body would, and earns the same work.
    /// </summary>
    public static void Admit(long bytes)
    {
        Work.Allow(bytes);
        Work.Spend(bytes / 2, bytes * MemoryBudget.ParsedWeight);
    }
}
