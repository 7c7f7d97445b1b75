using FluentValidation;
using FluentValidation.Results;
using FormState.Core.Errors;

namespace FormState.Core.Input;

/// <summary>
/// FluentValidation rules that many requests share. All but the required ones pass a member that is absent.
/// </summary>
internal static class RequestRules
{
    private const string IsRequired = "This member is required.";

    public static string SendAtLeast(int min) => $"Send {Wording.Number(min)} or more.";

    public static string SendWithin(int min, int max) =>
        $"Send a number from {Wording.Number(min)} to {Wording.Number(max)}.";

    public static string TooLong(int maxLength) => $"The limit is {Wording.Count(maxLength, "character")}.";

    public static IRuleBuilderOptions<T, TValue> Required<T, TValue>(this IRuleBuilder<T, TValue> rule) =>
        rule.NotNull().WithMessage(IsRequired);

    /// <summary>For a rule that reads these other members. See <see cref="DependsOn"/>.</summary>
    public static IRuleBuilderOptions<T, TValue> DependingOn<T, TValue>(
        this IRuleBuilderOptions<T, TValue> rule,
        params string[] members
    ) => rule.WithState(_ => new DependsOn(members));

    public static void AddFailure<T>(
        this ValidationContext<T> context,
        string member,
        string message,
        DependsOn causes
    ) =>
        context.AddFailure(
            new ValidationFailure(context.PropertyChain.BuildPropertyPath(member), message) { CustomState = causes }
        );

    public static IRuleBuilderOptions<T, string?> RequiredText<T>(this IRuleBuilder<T, string?> rule) =>
        rule.NotEmpty().WithMessage(IsRequired);

    // FluentValidation skips a null member, but its signature does not say so.
    public static IRuleBuilderOptions<T, TValue?> CheckedBy<T, TValue>(
        this IRuleBuilder<T, TValue?> rule,
        IValidator<TValue> validator
    )
        where TValue : class => rule.SetValidator(validator!);

    /// <summary>For text that reaches the database, since PostgreSQL can't hold a NUL.</summary>
    public static IRuleBuilderOptions<T, string?> WithoutNul<T>(this IRuleBuilder<T, string?> rule) =>
        rule.Must(text => text is null || !text.Contains('\0', StringComparison.Ordinal))
            .WithMessage("Remove the NUL character.");

    public static IRuleBuilderOptions<T, int?> AtLeast<T>(this IRuleBuilder<T, int?> rule, int min) =>
        rule.Must(number => number is null || number >= min).WithMessage(SendAtLeast(min));

    public static IRuleBuilderOptions<T, int?> Within<T>(this IRuleBuilder<T, int?> rule, int min, int max) =>
        rule.Must(number => number is null || (number >= min && number <= max)).WithMessage(SendWithin(min, max));

    /// <summary>For the upper one of two bounds. It passes where either is absent.</summary>
    public static IRuleBuilderOptions<T, TValue?> NotBelow<T, TValue>(
        this IRuleBuilder<T, TValue?> rule,
        Func<T, TValue?> lowerBound
    )
        where TValue : struct, IComparable<TValue> =>
        rule.Must(
            (request, value) =>
                value is not { } upper || lowerBound(request) is not { } lower || upper.CompareTo(lower) >= 0
        );

    public static IRuleBuilderOptions<T, IReadOnlyCollection<TEntry>?> AtMost<T, TEntry>(
        this IRuleBuilder<T, IReadOnlyCollection<TEntry>?> rule,
        int maxCount,
        string noun
    ) =>
        rule.Must(entries => entries is null || entries.Count <= maxCount)
            .WithMessage($"The limit is {Wording.Count(maxCount, noun)}.");

    public static IRuleBuilderOptions<T, string?> NoLongerThan<T>(this IRuleBuilder<T, string?> rule, int maxLength) =>
        rule.Must(text => text is null || text.Length <= maxLength).WithMessage(TooLong(maxLength));

    public static IRuleBuilderOptions<T, string?> KnownZone<T>(this IRuleBuilder<T, string?> rule) =>
        rule.Must(id => string.IsNullOrWhiteSpace(id) || Zones.Find(id) is not null)
            .WithMessage("Send an IANA time zone, such as Europe/Paris.");
}
