using System.Diagnostics.CodeAnalysis;
using FormState.Core.Budgets;
using FormState.Core.Validation.Dates;
using FormState.Core.Validation.Rules;

namespace FormState.Core.Validation.Paths;

/// <summary>The rules of one path, with what they say about each other.</summary>
internal sealed class FieldRules
{
    private readonly Check[] all;

    public FieldRules(Check[] checks, int position, bool wildcard)
    {
        all = checks;
        Position = position;
        Wildcard = wildcard;
        Checks = [.. checks.Where(check => check.Rule.Role != RuleRole.Marker)];
        Traits = checks.Aggregate(FieldTraits.None, (traits, check) => traits | check.Traits);
        DateFormat = checks.Select(check => check.DateFormat).FirstOrDefault(format => format is not null);
    }

    public static FieldRules None { get; } = new([], 0, wildcard: false);

    /// <summary>The rules that test something, in order.</summary>
    public Check[] Checks { get; }

    public FieldTraits Traits { get; }

    public DateFormat? DateFormat { get; }

    public int Position { get; }

    public bool Wildcard { get; }

    /// <summary>
    /// Laravel runs plain paths first, then wildcard ones. That decides whether an exclusion comes in time for a child.
    /// </summary>
    public long Turn => Position + (Wildcard ? int.MaxValue : 0L);

    /// <summary>The rules of two paths that reach the same field, in the order of their turns.</summary>
    [return: NotNullIfNotNull(nameof(other))]
    public static FieldRules? Merge(FieldRules? one, FieldRules? other)
    {
        if (one is null || other is null)
        {
            return one ?? other;
        }

        if (one.Turn > other.Turn)
        {
            return Merge(other, one);
        }

        Work.SpendOnEach(4 + one.all.Length + other.all.Length, steps: 1, bytes: 24);
        return new FieldRules([.. one.all, .. other.all], one.Position, one.Wildcard);
    }

    public bool Has(FieldTraits trait) => (Traits & trait) != 0;
}

/// <summary>What a rule tells the other rules of its field.</summary>
[Flags]
internal enum FieldTraits
{
    None = 0,
    Bail = 1,
    Nullable = 2,
    Sometimes = 4,
    Numeric = 8,
    Boolean = 16,
    Array = 32,

    /// <summary>Only the children that have rules of their own are validated data.</summary>
    Prunes = 64,
    File = 128,
}
