using System.Collections.Frozen;
using FormState.Core.Errors;
using FormState.Core.Input;

namespace FormState.Core.Validation.Rules;

/// <summary>Every rule by name.</summary>
internal static class RuleCatalog
{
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
        .. DateRules.All(),
        .. FileRules.All(),
    ];

    private static FrozenDictionary<string, Rule> ByFoldedName { get; } =
        All.ToFrozenDictionary(rule => WireNames.Fold(rule.Name));

    /// <summary>As in Laravel, required_if may also be spelt RequiredIf or required-if.</summary>
    public static Rule? Find(string name) =>
        ByFoldedName.GetValueOrDefault(WireNames.Fold(Aliases.GetValueOrDefault(name, name)));

    /// <summary>What to tell a caller whose rule is not found.</summary>
    public static string WhyUnknown(string name) =>
        NeedOtherSystems.Contains(name)
            ? "This rule needs your database or the network, which the server never uses. Check it in your own back end."
            : Suggestions.AddTo("This is not a known rule.", name, All.Select(rule => rule.Name));
}
