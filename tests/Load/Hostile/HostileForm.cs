using FormState.Contracts.Forms;
using FormState.Core.Input;
using static FormState.Load.Hostile.Dice;

namespace FormState.Load.Hostile;

/// <summary>
/// A definition with values for it. It has a field named x, and many fields of one kind that refer to it, which may lie
/// in nested repeaters.
/// </summary>
internal sealed class HostileForm
{
    private static readonly FieldType[] Types =
    [
        .. Enum.GetValues<FieldType>().Except([FieldType.Repeater, FieldType.Password]),
    ];

    private readonly string prefix;
    private readonly int levels;
    private readonly int handles;
    private readonly FieldType type;
    private readonly FieldType typeOfX;

    public HostileForm(Dice dice)
    {
        prefix = dice.Pick("f", "f", "g.f", Repeat("n", 90), Repeat($"{Repeat("n", 99)}.", 7) + "f");
        levels = dice.Pick(0, 0, 1, 1, 2, 4);
        handles = dice.Size(64);
        type = dice.Pick(Types);
        typeOfX = dice.Pick([.. Types.Except([FieldType.Content])]);

        var many = dice.Part(3).Many(990, Field);
        Definition = WriteDefinition(
            dice,
            Enumerable.Range(0, levels).Aggregate(string.Join(',', many), (inner, _) => Repeater(dice, inner))
        );
        Values = Object([("x", ValueFor(dice.Part(4), typeOfX)), .. Row(dice.Part(3), levels, many.Count)]);
        FlatValues = string.Join('&', dice.Part(2).Many(600_000, FlatPair));
    }

    public string Definition { get; }

    public string Values { get; }

    /// <summary>A URL-encoded post, with names as the frameworks spell them.</summary>
    public string FlatValues { get; }

    private static string Repeater(Dice dice, string fields) =>
        Object(
            ("name", "\"rows\""),
            ("type", "\"repeater\""),
            ("label", dice.Maybe(4, () => Quote(dice.Part(8).Text(1_990)))),
            ("repeater", dice.Maybe(4, () => Object(("minItems", $"{dice.Size(20_000)}")))),
            ("default", dice.Maybe(6, () => dice.Part(6).List(20_000, (_, _) => "{}"))),
            ("fields", $"[{fields}]")
        );

    private string WriteDefinition(Dice dice, string fields)
    {
        var x = Object([("name", "\"x\""), .. Settings(dice.Part(4), typeOfX)]);
        var languages = "de fr es it pt nl sv da fi pl cs hu ro el tr ru uk ar he ja".Split(' ');
        var translations = dice.Maybe(5, () =>
            Object([.. languages.Select(language => (language, Object(("a", Quote(Repeat("*a", 120))))))])
        );
        var condition = dice.Maybe(6, () => Object(("logic", new HostileLogic(["x"]).Write(dice.Part(4)))));
        var steps =
            $"[{Object(("key", "\"one\""), ("fields", $"[{x}]"))},{Object(("key", "\"two\""), ("visibleWhen", condition), ("fields", $"[{fields}]"))}]";
        return Object(
            ("title", $"\"T{dice.Salt}\""),
            ("confirm", "false"),
            ("translations", translations),
            ("steps", steps)
        );
    }

    private string Field(Dice dice, int index)
    {
        // Each field may read the one before it, which makes a chain.
        var logic = new HostileLogic(["x", "x", index == 0 ? "x" : $"{prefix}{index - 1}"]);
        var hasValue = type != FieldType.Content;
        var canCalculate = hasValue && type is not (FieldType.File or FieldType.Files);
        return Object([
            ("name", Quote($"{prefix}{index}")),
            .. Settings(dice.Part(2), type),
            ("label", dice.Maybe(4, () => Quote(dice.Part(4).Text(1_990)))),
            ("help", dice.Maybe(6, () => Quote(dice.Part(4).Text()))),
            ("suffix", dice.Maybe(6, () => Quote(dice.Part(4).Text(1_990)))),
            ("messages", dice.Maybe(8, () => dice.Part(4).Map(int.MaxValue, "m", (each, _) => Quote(each.Text())))),
            ("rules", hasValue ? dice.Maybe(3, () => HostileRules.List(dice.Part(2), "x")) : null),
            ("default", canCalculate ? dice.Maybe(6, () => ValueFor(dice.Part(2), type)) : null),
            ("calculate", canCalculate ? dice.Maybe(2, () => logic.Write(dice)) : null),
            (
                "visibleWhen",
                dice.Maybe(3, () =>
                    dice.Either(
                        () => Object(("logic", logic.Write(dice))),
                        () => Object(("field", "\"x\""), ("in", dice.List(int.MaxValue, (each, _) => each.Value(1))))
                    )
                )
            ),
        ]);
    }

    private (string, string)[] Settings(Dice dice, FieldType kind) =>
        [
            ("type", Quote(WireNames.For(kind))),
            kind switch
            {
                FieldType.Select or FieldType.Radio or FieldType.Multiselect => (
                    "options",
                    dice.List(int.MaxValue, Option)
                ),
                FieldType.Date or FieldType.Dates or FieldType.DateRange => (
                    "calendar",
                    dice.Maybe(2, () => Object(HostileWidgets.CalendarMembers(dice)))
                ),
                FieldType.Slider => ("slider", Object(HostileWidgets.SliderMembers(dice, handles))),
                FieldType.KeyValue => ("keyValue", dice.Maybe(3, () => Object(("minRows", $"{dice.Size(20_000)}")))),
                FieldType.Content => ("markdown", Quote(Markdown(dice))),
                _ => ("", null),
            },
        ];

    private static string Option(Dice dice, int index) =>
        dice.OneIn(2) ? $"{index}" : Object(("value", $"{index}"), ("label", Quote(dice.Text())));

    private static string Markdown(Dice dice)
    {
        var marked = dice.Pick("[", "*a", "_a ", "> ", "[a](", "![[]()", "**a*", "[a]: b\n", "a");
        var plain = dice.Pick(
            "a",
            "`",
            "` ``",
            "<",
            "<a ",
            "(",
            "]",
            "&",
            "\n",
            "- ",
            "- a\n  ",
            "1. ",
            "#",
            "\\",
            " ",
            "<!--",
            "a\n"
        );
        var room = Math.Min(dice.Room, 19_000);
        return $"a\n\n{Repeat(marked, dice.Size(Math.Min(room / 8, 330)))}{Repeat(plain, dice.Size((room - 2_400) / plain.Length))}";
    }

    private string ValueFor(Dice dice, FieldType kind)
    {
        if (dice.OneIn(3))
        {
            return dice.Value();
        }

        return kind switch
        {
            FieldType.Number => dice.Number(),
            FieldType.Select or FieldType.Radio => dice.Either(
                () => "0",
                () => dice.List(int.MaxValue, (_, index) => index == 1 ? "1" : "0")
            ),
            FieldType.Multiselect => dice.List(int.MaxValue, (_, index) => $"{index}"),
            FieldType.Date => dice.Date(),
            FieldType.Dates => dice.List(20_000, (each, index) => each.Date(each.Pick(1, 365) * index)),
            FieldType.DateRange => Object(("start", "\"0001-03-01\""), ("end", dice.Date(60))),
            FieldType.Slider => $"[0{Repeat(",500", handles - 1)}]",
            FieldType.KeyValue => dice.Map(20_000, "k", (each, _) => Quote(each.Text())),
            FieldType.Files => dice.List(int.MaxValue, (_, index) => Quote($"{new Guid(index, 0, 0, new byte[8])}")),
            FieldType.Email => Quote($"{dice.Text(900)}@a.b"),
            FieldType.Url => Quote($"http://a.b/{dice.Text()}"),
            _ => Quote(dice.Text()),
        };
    }

    private (string, string)[] Row(Dice dice, int level, int fields)
    {
        if (level > 0)
        {
            return
            [
                (
                    "rows",
                    dice.List(20_000, (row, _) =>
                        row.OneIn(2) && level == 1 ? "{}" : Object(Row(row, level - 1, fields))
                    )
                ),
            ];
        }

        return
        [
            .. dice.Many(fields, (each, _) => ValueFor(each, type))
                .Select((value, index) => ($"{prefix}{index}", value)),
        ];
    }

    private string FlatPair(Dice dice, int index)
    {
        var row = dice.Pick($"rows[{index}]", "rows[]", $"rows-{index}-", $"rows_attributes[{index}]", "");
        var name = dice.Either(
            () => $"{row}[{prefix}0]",
            () => "x[]",
            () => $"x[k{index}]",
            () => $"x{Repeat($"[{index}]", 60)}",
            () => $"g.{index}",
            () => dice.Text()
        );
        return $"{Uri.EscapeDataString(name)}={Uri.EscapeDataString(dice.OneIn(2) ? "1" : dice.Text())}";
    }
}
