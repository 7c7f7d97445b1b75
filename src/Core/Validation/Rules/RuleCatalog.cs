using System.Collections.Frozen;
using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Input;
using FormState.Core.Validation.Paths;

namespace FormState.Core.Validation.Rules;

/// <summary>Every rule by name.</summary>
internal static class RuleCatalog
{
    public const string SkipAdvice = "To check it yourself, send skipRules: [\"external\"].";

    private static readonly FrozenDictionary<string, string> Aliases = new Dictionary<string, string>
    {
        ["int"] = "integer",
        ["bool"] = "boolean",
    }.ToFrozenDictionary();
    private static readonly string[] NeedOtherSystems = ["exists", "unique", "active_url", "current_password"];

    public static IReadOnlyList<Rule> All { get; } =
    [
        .. FlowRules.All(),
        .. PresenceRules.All(),
        .. TypeRules.All(),
        .. SizeRules.All(),
        .. NumberRules.All(),
        .. ComparisonRules.All(),
        .. CollectionRules.All(),
        .. TextRules.All(),
        .. FormatRules.All(),
        .. ChecksumRules.All(),
        .. DateRules.All(),
        .. FileRules.All(),
    ];

    private static FrozenDictionary<string, Rule> ByFoldedName { get; } =
        All.ToFrozenDictionary(rule => WireNames.Fold(rule.Name));

    /// <summary>As in Laravel, required_if may also be spelt RequiredIf or required-if.</summary>
    public static Rule? Find(string name)
    {
        Work.Spend(3 + (name.Length / 4));
        return ByFoldedName.GetValueOrDefault(WireNames.Fold(Aliases.GetValueOrDefault(name.ToLowerInvariant(), name)));
    }

    /// <summary>
    /// The usual spelling of a rule that needs a database, the network or an upload. Null for any other.
    /// </summary>
    public static string? FindExternal(string name) =>
        Find(name) is { } rule && rule.Traits.HasFlag(FieldTraits.File)
            ? rule.Name
            : Array.Find(NeedOtherSystems, known => WireNames.Fold(known) == WireNames.Fold(name));

    /// <summary>What to tell a caller whose rule is not found.</summary>
    public static string WhyUnknown(string name) =>
        FindExternal(name) is null
            ? Suggestions.AddTo("This is not a known rule.", name, All.Select(rule => rule.Name))
                + " If it is your own, name it in skipRules."
            : $"This rule needs your database or the network, which the server never uses. {SkipAdvice}";
}
