namespace FormState.Core.Budgets;

/// <summary>
/// Draws from the current request's <see cref="WorkBudget"/>. Outside a request nothing is counted.
/// </summary>
/// <remarks>
/// Never charge inside a static initializer or a <see cref="Lazy{T}"/>: both would keep the exception for good.
/// </remarks>
internal static class Work
{
    /// <summary>The steps that throwing and catching an exception takes.</summary>
    public const int ExceptionSteps = 800;

    public static void Spend(long steps) => WorkBudget.Current?.Spend(steps);

    /// <summary>For work whose result stays in memory.</summary>
    public static void Spend(long steps, long bytes)
    {
        var budget = WorkBudget.Current;
        budget?.Spend(steps);
        budget?.Hold(bytes);
    }

    public static void Spend(Cost cost) => Spend(cost.Steps, cost.Bytes);

    /// <summary>Pays for the same work on each of several entries.</summary>
    public static void SpendOnEach(long count, long steps, long bytes) => Spend(count * steps, count * bytes);

    /// <inheritdoc cref="WorkBudget.Hold"/>
    public static void Hold(long bytes) => WorkBudget.Current?.Hold(bytes);

    /// <inheritdoc cref="WorkBudget.Allow"/>
    public static void Allow(long inputBytes) => WorkBudget.Current?.Allow(inputBytes);

    /// <inheritdoc cref="WorkBudget.Waive"/>
    public static void Waive() => WorkBudget.Current?.Waive();

    /// <inheritdoc cref="WorkBudget.Renew"/>
    public static void Renew() => WorkBudget.Current?.Renew();

    /// <inheritdoc cref="WorkBudget.Commit"/>
    public static void Commit() => WorkBudget.Current?.Commit();

    /// <inheritdoc cref="WorkBudget.Once"/>
    public static TValue Once<TKey, TValue>(TKey key, Func<TKey, TValue> compute)
        where TKey : notnull
        where TValue : notnull => WorkBudget.Current is { } budget ? budget.Once(key, compute) : compute(key);

    /// <summary>Does work at the request's expense, and notes its cost.</summary>
    public static Measured<T> Measure<T>(Func<T> work)
    {
        if (WorkBudget.Current is not { } budget)
        {
            return MeasureForFree(work);
        }

        var before = new Cost(budget.Steps, budget.Bytes);
        var value = work();
        return new Measured<T>(value, new Cost(budget.Steps - before.Steps, budget.Bytes - before.Bytes));
    }

    /// <summary>Does work outside the request's budget, and notes what it would have cost.</summary>
    public static Measured<T> MeasureForFree<T>(Func<T> work)
    {
        var budget = WorkBudget.Unlimited();
        using var scope = budget.Enter();
        var value = work();
        return new Measured<T>(value, new Cost(budget.Steps, budget.Bytes));
    }

    /// <summary>
    /// For a value that is computed on first use and then shared, and whose cost is bounded elsewhere. Charging it
    /// would make the first request's answer differ from the second's.
    /// </summary>
    public static T ForFree<T>(Func<T> work) => MeasureForFree(work).Value;
}
