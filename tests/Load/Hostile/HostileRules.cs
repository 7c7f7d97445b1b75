using FormState.Core.Validation.Rules;
using static FormState.Load.Hostile.Dice;

namespace FormState.Load.Hostile;

/// <summary>Validation rules and their patterns. Every rule of the catalogue is used, also one that is added later.</summary>
internal static class HostileRules
{
    private static readonly Rule[] WithoutFiles =
    [
        .. RuleCatalog.All.Where(rule => !rule.Traits.HasFlag(Core.Validation.Paths.FieldTraits.File)),
    ];

    private static readonly string[] Atoms =
    [
        "a",
        ".",
        @"\w",
        @"\b",
        @"\X",
        "[a-z]",
        @"[\x{0}-\x{ffff}]",
        @"[^\D\W]",
        @"\p{Han}",
        "😀",
        "()",
        "(a|aa)",
        "(?=a)",
        "(?<!b)",
        "^",
    ];

    private static readonly string[] Quantifiers = ["", "*", "+", "?", "*?", "++", "{30}", "{30000}", "{0,30000}"];

    /// <param name="other">A field that the rules may name.</param>
    public static string List(Dice dice, string other) =>
        dice.OneIn(2)
            ? dice.List(100, (each, _) => Quote(One(each, other)))
            : $"[{Quote(One(dice.Part(2), other))},{Quote(One(dice.Part(2), other))}]";

    public static Request Validate(Dice dice)
    {
        var key = dice.Pick("a", "a", dice.Part(8).Text().Replace("*", ""));
        var path = dice.Pick(
            "rows",
            "rows.*",
            $"rows.*.{key}",
            $"rows.*.{key}",
            "rows.*.*",
            $"rows.*.{key}.*",
            "other"
        );
        var other = dice.Pick("other", "rows", $"rows.*.{key}", "other.*", key);
        var rows = dice.Part(3)
            .List(100_000, (row, index) =>
                row.Either(
                    () => "{}",
                    () => row.Value(),
                    () => Object((key, row.Value())),
                    () => Object((key, $"{index}"))
                )
            );
        var paths = dice.Part(3)
            .Many(1_000, (each, index) =>
                $"{Quote(index == 0 ? path : Sibling(each, path, index))}:{List(each, other)}"
            );
        paths.Add($"\"salt{dice.Salt}\":\"nullable\"");
        var body = Object(
            ("data", Object(("rows", rows), ("other", dice.Part(4).Value()))),
            ("rules", $"{{{string.Join(',', paths.Take(1_000))}}}"),
            ("trim", dice.Maybe(4, () => "true")),
            ("locale", dice.Maybe(3, () => dice.Pick("\"ar\"", "\"pl\"", "\"de\""))),
            ("only", dice.Maybe(8, () => dice.Part(4).List(1_000, (each, index) => Quote(Sibling(each, path, index))))),
            ("skipRules", dice.Maybe(8, () => """["external","required"]""")),
            ("messages", dice.Maybe(4, () => Object((path, Quote(dice.Part(4).Text()))))),
            ("attributes", dice.Maybe(6, () => Object((path, Quote(dice.Part(4).Text())))))
        );
        return new Request("POST", "/v1/validate", body);
    }

    /// <summary>Another path that reaches the same rows.</summary>
    private static string Sibling(Dice dice, string path, int index) =>
        dice.Pick(
            $"rows.*.k{index}",
            $"rows.{index}",
            $"rows.{index}.*",
            $"{path}.k{index}",
            $"k{index}",
            $"rows.*.{Repeat("a.", 20)}k{index}"
        );

    private static string One(Dice dice, string other)
    {
        var rule = dice.OneIn(8) ? RuleCatalog.Find("regex") : dice.Pick(WithoutFiles);
        var parameters = rule.TakesWholeText ? Pattern(dice) : Parameters(dice, rule, other);
        return parameters.Length == 0 ? rule.Name : $"{rule.Name}:{parameters}";
    }

    private static string Parameters(Dice dice, Rule rule, string other)
    {
        var names = rule.ParameterNames.Take(rule.MinParameters).ToList();
        var values = names.Select(name => Parameter(dice.Part(names.Count), name, other, 0)).ToList();
        if (rule.MaxParameters == int.MaxValue && names.Count > 0)
        {
            values.AddRange(dice.Many(int.MaxValue, (each, index) => Parameter(each, names[^1], other, index)));
        }

        return string.Join(',', values);
    }

    private static string Parameter(Dice dice, string name, string other, int index) =>
        name switch
        {
            "other" or "others" => other,
            "min" => dice.Pick("0", "1"),
            "max" or "size" or "digits" => dice.Pick("1", "999999999"),
            "value" => dice.Pick("7", "1e-999999999", Repeat("7", 199), "0.7"),
            "date" => dice.Pick(other, "tomorrow", Repeat("+1 day ", 14), "2026-01-01 10:00 Europe/Paris"),
            "format" => dice.Pick("Y-m-d", Repeat("Fl", 50), Repeat("e", 100), Repeat("j", 100)),
            "encoding" => dice.Pick("ASCII", "SJIS", "UTF-8"),
            _ => dice.Either(() => $"{index}", () => dice.Text()),
        };

    private static string Pattern(Dice dice)
    {
        var inner = dice.Pick(Atoms) + dice.Pick(Quantifiers);
        var repeated = Repeat(
            inner + dice.Pick("", "", "|"),
            dice.Size(Math.Min(dice.Room, 4_000) / (inner.Length + 1))
        );
        var opening = dice.Pick("(", "(?:", "(?>", "(?=", "(a|");
        var closing = $"){dice.Pick(Quantifiers)}";
        var levels =
            dice.Size(Math.Min(dice.Room, 4_900 - repeated.Length) / (opening.Length + closing.Length))
            - dice.Between(0, 1);
        return $"/{Repeat(opening, levels)}{repeated}{Repeat(closing, levels)}{dice.Pick("", "$", "b", @"\1\1b")}/{dice.Pick("", "i", "u", "iu")}";
    }
}
