using FormState.Contracts.Repeaters;
using FormState.Core.Budgets;
using FormState.Core.Errors;

namespace FormState.Core.Widgets.Repeaters;

/// <summary>Checks a repeater's settings and those of its nested repeaters.</summary>
/// <param name="fail">Takes the path and the message of each fault.</param>
internal sealed class RepeaterSettingsCheck(Limits limits, Action<string, string> fail)
{
    public const int MaxLevels = 4;
    private const int MaxRandomLength = 64;
    private const int MaxNameLength = 200;

    /// <param name="prefix">The path of the settings with a dot at its end, or nothing at the top.</param>
    public void Check(RepeaterSettings settings, string prefix = "", int level = 0)
    {
        CheckCounts(settings, prefix);
        foreach (var (field, generator) in settings.Generators ?? RepeaterDefaults.NoGenerators)
        {
            Work.Spend(3 + (prefix.Length / 32));
            var path = $"{prefix}generators.{field}";
            if (settings.Children?.ContainsKey(field) == true)
            {
                fail(path, "This field is a nested repeater, so it can't be generated.");
            }
            else if (FindFault(generator) is { } fault)
            {
                fail($"{path}.{fault.Member}", fault.Message);
            }
        }

        foreach (var (name, child) in settings.Children ?? RepeaterDefaults.NoChildren)
        {
            Work.Spend(6 + (prefix.Length / 16));
            var path = $"{prefix}children.{name}";
            if (level >= MaxLevels)
            {
                fail(path, $"The limit is {Wording.Count(MaxLevels, "level")} of nested repeaters.");
            }
            else if (name.Length is 0 or > MaxNameLength)
            {
                fail(path, $"Give a name of 1 to {Wording.Count(MaxNameLength, "character")}.");
            }
            else
            {
                Check(child, $"{path}.", level + 1);
            }
        }
    }

    private static (string Member, string Message)? FindFault(Generator generator) =>
        generator switch
        {
            { Type: null } => ("type", "Send one of random, uuid, sequence."),
            { Type: not GeneratorType.Random, Length: not null } => (
                "length",
                "Only a `random` generator takes this member."
            ),
            { Type: not GeneratorType.Sequence, Start: not null } => (
                "start",
                "Only a `sequence` generator takes this member."
            ),
            { Length: < 1 or > MaxRandomLength } => (
                "length",
                $"Send a number from 1 to {Wording.Number(MaxRandomLength)}."
            ),
            { Prefix.Length: > MaxNameLength } => (
                "prefix",
                $"The limit is {Wording.Count(MaxNameLength, "character")}."
            ),
            _ => null,
        };

    private void CheckCounts(RepeaterSettings settings, string prefix)
    {
        if (settings.MinItems < 0 || settings.MinItems > limits.Rows)
        {
            fail($"{prefix}minItems", $"Send a number from 0 to {Wording.Number(limits.Rows)}, the limit for rows.");
        }

        var min = Math.Max(settings.MinItems ?? 0, 0);
        if (settings.MaxItems < min)
        {
            fail($"{prefix}maxItems", "Send a maxItems that is not below minItems or 0.");
        }

        var max = Math.Min(settings.MaxItems ?? limits.Rows, limits.Rows);
        if (settings is RepeaterDefinition { Count: { } count } && (count < min || count > max))
        {
            fail(
                $"{prefix}count",
                $"Send a number from {Wording.Number(min)} to {Wording.Number(max)}: "
                    + $"minItems, maxItems and the limit of {Wording.Count(limits.Rows, "row")} apply."
            );
        }
    }
}
