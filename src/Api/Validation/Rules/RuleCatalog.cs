using System.Collections.Frozen;

namespace FormState.Api.Validation.Rules;

/// <summary>Every rule by name.</summary>
internal static class RuleCatalog
{
    private static readonly FrozenDictionary<string, string> Aliases = new Dictionary<string, string> { ["int"] = "integer", ["bool"] = "boolean" }.ToFrozenDictionary();
    private static readonly string[] NeedOtherSystems = ["exists", "unique", "active_url", "current_password"];

    public static IReadOnlyList<Rule> All { get; } =
    [
        .. FlowRules.All(), .. PresenceRules.All(), .. TypeRules.All(), .. SizeRules.All(), .. NumberRules.All(), .. ComparisonRules.All(),
        .. CollectionRules.All(), .. TextRules.All(), .. FormatRules.All(), .. DateRules.All(), .. FileRules.All(),
    ];

    private static FrozenDictionary<string, Rule> ByFoldedName { get; } = All.ToFrozenDictionary(rule => Http.Converters.WireNames.Fold(rule.Name));

    /// <summary>As in Laravel, required_if may also be spelt RequiredIf or required-if.</summary>
    public static Rule? Find(string name) => ByFoldedName.GetValueOrDefault(Http.Converters.WireNames.Fold(Aliases.GetValueOrDefault(name, name)));

    public static bool NeedsAnotherSystem(string name) => NeedOtherSystems.Contains(name);
}
