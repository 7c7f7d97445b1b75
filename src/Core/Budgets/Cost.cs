namespace FormState.Core.Budgets;

/// <summary>What a piece of work takes from a <see cref="WorkBudget"/>.</summary>
internal readonly record struct Cost(long Steps, long Bytes);

/// <summary>A result with what it cost. A cache charges that again on each hit, so that hits change no answer.</summary>
internal sealed record Measured<T>(T Value, Cost Cost);
