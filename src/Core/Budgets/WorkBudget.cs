using System.Runtime.CompilerServices;

namespace FormState.Core.Budgets;

/// <summary>
/// What one request may spend: steps of work, and bytes of memory. Both are counted and not measured, so the same
/// request always gets the same answer. A step stands for about 50 ns. Most code reaches it through <see cref="Work"/>.
/// </summary>
/// <remarks>It belongs to one flow of control, and is not safe to share between threads.</remarks>
internal class WorkBudget(long baseSteps, long maxBytes)
{
    /// <summary>A larger request may do more, since its sender has paid for it with bandwidth.</summary>
    public const int StepsPerInputByte = 10;

    private const int StepsBetweenChecks = 1 << 16;
    private const int BytesBetweenChecks = 256 << 10;

    private static readonly AsyncLocal<WorkBudget?> Ambient = new();

    private long nextStepCheck;
    private long nextByteCheck = Math.Min(BytesBetweenChecks, maxBytes);
    private Cost renewedAt;
    private bool isWaived;
    private WorkLimitException? exhausted;
    private Dictionary<object, object>? memo;

    /// <summary>Null outside a request, as in background jobs.</summary>
    public static WorkBudget? Current => Ambient.Value;

    public long Steps { get; private set; }

    public long Bytes { get; private set; }

    public long InputBytes { get; private set; }

    /// <summary>The time that regex rules have taken. Unlike all other work, theirs can't be counted.</summary>
    public TimeSpan PatternTime { get; set; }

    public long MaxSteps => baseSteps + (InputBytes * StepsPerInputByte);

    /// <summary>A budget that only counts.</summary>
    public static WorkBudget Unlimited() => new(long.MaxValue / 2, long.MaxValue / 2);

    /// <summary>Makes this the current budget until the scope is disposed of.</summary>
    public Scope Enter()
    {
        var outer = Ambient.Value;
        Ambient.Value = this;
        return new Scope(outer);
    }

    /// <summary>Raises the limit for input of this size.</summary>
    public void Allow(long inputBytes) => InputBytes += inputBytes;

    /// <exception cref="WorkLimitException">The steps are used up.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Spend(long steps)
    {
        Steps += steps;
        if (Steps > nextStepCheck)
        {
            CheckSteps();
        }
    }

    /// <summary>Counts memory that may stay in use until the request ends. Call it before allocating.</summary>
    /// <exception cref="WorkLimitException">The request would hold too much.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Hold(long bytes)
    {
        Bytes += bytes;
        if (Bytes > nextByteCheck)
        {
            CheckBytes();
        }
    }

    /// <summary>
    /// Lifts both limits for the rest of the request. What is stored must always open, and a write that has begun
    /// must get its reply.
    /// </summary>
    public void Waive() => isWaived = true;

    /// <summary>Starts counting towards the limits again, for a second task in the same request.</summary>
    public void Renew()
    {
        renewedAt = new Cost(Steps, Bytes);
        exhausted = null;
    }

    /// <summary>Call it before storing anything. It throws if a limit was passed, and otherwise lifts the limits.</summary>
    public void Commit()
    {
        if (exhausted is not null && !isWaived)
        {
            throw exhausted;
        }

        Waive();
    }

    /// <summary>A value that is computed, and paid for, once in a request.</summary>
    public TValue Once<TKey, TValue>(TKey key, Func<TKey, TValue> compute)
        where TKey : notnull
        where TValue : notnull
    {
        memo ??= [];
        if (memo.TryGetValue(key, out var known))
        {
            return (TValue)known;
        }

        var value = compute(key);
        memo[key] = value;
        return value;
    }

    /// <summary>Lifts the limits, and forgets the values of <see cref="Once"/>.</summary>
    protected void Close()
    {
        Waive();
        memo = null;
    }

    /// <summary>Runs every few milliseconds of work. A host throws here to end work that nobody waits for.</summary>
    protected virtual void OnProgress() { }

    /// <summary>Runs as the request's memory grows. A host throws here where other requests have left no room.</summary>
    protected virtual void OnGrowth(long bytes) { }

    // After a limit is passed, the next check comes a little later, so that the error can still be worded.
    private void CheckSteps()
    {
        var left = MaxSteps - (Steps - renewedAt.Steps);
        nextStepCheck = Steps + (left < 0 ? StepsBetweenChecks : Math.Min(left, StepsBetweenChecks));
        if (left < 0 && !isWaived)
        {
            exhausted = new WorkLimitException(WorkLimit.Steps, MaxSteps);
            throw exhausted;
        }

        if (Steps > StepsBetweenChecks)
        {
            OnProgress();
        }
    }

    private void CheckBytes()
    {
        var left = maxBytes - (Bytes - renewedAt.Bytes);
        nextByteCheck = Bytes + (left < 0 ? BytesBetweenChecks : Math.Min(left, BytesBetweenChecks));
        if (left < 0 && !isWaived)
        {
            exhausted = new WorkLimitException(WorkLimit.Bytes, maxBytes);
            throw exhausted;
        }

        if (exhausted is null)
        {
            OnGrowth(Bytes - renewedAt.Bytes);
        }
    }

    internal readonly struct Scope(WorkBudget? outer) : IDisposable
    {
        public void Dispose() => Ambient.Value = outer;
    }
}
