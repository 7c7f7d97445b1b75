using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Contracts.Repeaters;

namespace FormState.Api.Widgets.Repeaters;

/// <summary>Checks a repeater's settings and those of its nested repeaters.</summary>
internal sealed class RepeaterSettingsCheck(Limits limits, Action<string, string> fail)
{
    public const int MostLevels = 4;
    private const int MostRandomLength = 64;
    private const int MostNameLength = 200;

    public void Check(RepeaterSettings settings, string at = "", int level = 0)
    {
        if (settings.MinItems < 0 || settings.MinItems > limits.Rows)
        {
            fail($"{at}minItems", $"Send a number from 0 to {Wording.Number(limits.Rows)}, the limit for rows.");
        }

        if (settings.MaxItems < Math.Max(settings.MinItems ?? 0, 0))
        {
            fail($"{at}maxItems", "Send a maxItems that is not below minItems or 0.");
        }

        if (settings is RepeaterDefinition { Count: { } count })
        {
            var (least, most) = (Math.Max(settings.MinItems ?? 0, 0), Math.Min(settings.MaxItems ?? limits.Rows, limits.Rows));
            if (count < least || count > most)
            {
                fail($"{at}count", $"Send a number from {Wording.Number(least)} to {Wording.Number(most)}: minItems, maxItems and the limit of {Wording.Count(limits.Rows, "row")} apply.");
            }
        }

        foreach (var (field, generator) in settings.Generators ?? RepeaterDefaults.NoGenerators)
        {
            var (member, message) = settings.Children?.ContainsKey(field) == true ? ("", "This field is a nested repeater, so it can't be generated.") : Refuse(generator);
            if (message is not null)
            {
                fail(FieldNames.Join($"{at}generators.{field}", member), message);
            }
        }

        foreach (var (name, child) in settings.Children ?? RepeaterDefaults.NoChildren)
        {
            if (level >= MostLevels || name.Length is 0 or > MostNameLength)
            {
                fail($"{at}children.{name}", level >= MostLevels
                    ? $"The limit is {Wording.Count(MostLevels, "level")} of nested repeaters."
                    : $"Give a name of 1 to {Wording.Count(MostNameLength, "character")}.");
            }
            else
            {
                Check(child, $"{at}children.{name}.", level + 1);
            }
        }
    }

    private static (string Member, string? Message) Refuse(Generator generator) => generator switch
    {
        { Type: null } => ("type", "Send one of random, uuid, sequence."),
        { Type: not GeneratorType.Random, Length: not null } => ("length", "Only a `random` generator takes this member."),
        { Type: not GeneratorType.Sequence, Start: not null } => ("start", "Only a `sequence` generator takes this member."),
        { Length: < 1 or > MostRandomLength } => ("length", $"Send a number from 1 to {Wording.Number(MostRandomLength)}."),
        { Prefix.Length: > MostNameLength } => ("prefix", $"The limit is {Wording.Count(MostNameLength, "character")}."),
        _ => ("", null),
    };
}
