using System.Linq.Expressions;
using System.Reflection;
using System.Text.Json;
using System.Text.RegularExpressions;
using FluentValidation;
using FormState.Api.Http.Errors;

namespace FormState.Api.Http.Input;

/// <summary>FluentValidation rules that many requests share, worded like the API's other messages.</summary>
internal static partial class RequestRules
{
    public static string? WireName(MemberInfo? member, LambdaExpression? expression) =>
        expression?.Body is ParameterExpression || member is null ? null : JsonNamingPolicy.CamelCase.ConvertName(member.Name);

    public static string DottedPath(string? propertyName) => Position().Replace(propertyName ?? "", ".$1").Trim('.');

    public static IRuleBuilderOptions<T, TValue> Given<T, TValue>(this IRuleBuilder<T, TValue> rule) =>
        rule.NotNull().WithMessage("This member is required.");

    public static IRuleBuilderOptions<T, string?> Filled<T>(this IRuleBuilder<T, string?> rule) => rule.NotEmpty().WithMessage("This member is required.");

    /// <summary>For text that reaches the database, since PostgreSQL can't hold a NUL.</summary>
    public static IRuleBuilderOptions<T, string?> WithoutNul<T>(this IRuleBuilder<T, string?> rule) =>
        rule.Must(text => text?.Contains('\0', StringComparison.Ordinal) != true).WithMessage("Remove the NUL character.");

    public static IRuleBuilderOptions<T, int?> Within<T>(this IRuleBuilder<T, int?> rule, int least, int most = int.MaxValue) =>
        rule.Must(number => !(number < least || number > most)).WithMessage(most == int.MaxValue
            ? $"Send {Wording.Number(least)} or more."
            : $"Send a number from {Wording.Number(least)} to {Wording.Number(most)}.");

    public static IRuleBuilderOptions<T, IReadOnlyCollection<TEntry>?> AtMost<T, TEntry>(this IRuleBuilder<T, IReadOnlyCollection<TEntry>?> rule, int most, string noun) =>
        rule.Must(entries => !(entries?.Count > most)).WithMessage($"The limit is {Wording.Count(most, noun)}.");

    public static IRuleBuilderOptions<T, string?> NoLongerThan<T>(this IRuleBuilder<T, string?> rule, int most) =>
        rule.Must(text => !(text?.Length > most)).WithMessage($"The limit is {Wording.Count(most, "character")}.");

    public static IRuleBuilderOptions<T, string?> KnownZone<T>(this IRuleBuilder<T, string?> rule) =>
        rule.Must(id => string.IsNullOrWhiteSpace(id) || Zones.Find(id) is not null).WithMessage("Send an IANA time zone, such as Europe/Paris.");

    [GeneratedRegex(@"\[([0-9]+)\]")]
    private static partial Regex Position();
}
