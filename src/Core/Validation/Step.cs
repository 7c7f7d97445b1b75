using FormState.Core.Budgets;
using FormState.Core.Validation.Paths;

namespace FormState.Core.Validation;

/// <summary>One step from a container to a child. A row's key is made into text only when a message needs it.</summary>
/// <param name="Index">The child's position in the parent, or -1 where it is absent.</param>
/// <param name="Name">The key that a rule named, for a child that is absent.</param>
internal record struct Step(JsonContainer? Parent, int Index, string? Name)
{
    public readonly string Key => (Index < 0 ? Name : Parent?.KeyAt(Index)) ?? "";

    /// <summary>The child, or null where it is absent.</summary>
    public readonly JsonData? Value => Index < 0 ? null : Parent?[Index];

    /// <summary>Takes the same step from any container.</summary>
    public readonly JsonData? FindIn(JsonData? container)
    {
        if (container == Parent)
        {
            return Value;
        }

        var key = Key;
        Work.Spend(PathPattern.StepsToFind(key));
        return container?.Find(key);
    }
}
