using static FormState.Load.Hostile.Dice;

namespace FormState.Load.Hostile;

/// <summary>States and operations of calendars, repeaters and sliders.</summary>
internal static class HostileWidgets
{
    private static readonly string[] Regions =
        "AT AU BE BR CZ DE DK EE ES FI FR GB GR HR HU IE IT JP LT LU LV MX NO NZ PL PT SE SI US ZA DE-BY DE-SN".Split(
            ' '
        );

    public static Request Any(Dice dice)
    {
        var (path, body) = dice.Pick<Func<(string, string)>>(
            () => ("calendars/grid", Object(CalendarMembers(dice))),
            () => ("calendars/mutate", CalendarMutation(dice)),
            () =>
                (
                    "repeaters/mount",
                    Object([
                        .. RepeaterMembers(dice.Part(2), 4),
                        ("values", dice.Maybe(2, () => dice.Part(2).List(20_000, (row, _) => Row(row)))),
                    ])
                ),
            () => ("repeaters/mutate", RepeaterMutation(dice)),
            () => ("sliders/mutate", SliderMutation(dice)),
            () =>
                (
                    "key-values/normalize",
                    Object(
                        ("minRows", $"{dice.Size(20_000)}"),
                        (
                            "rows",
                            dice.List(20_000, (row, _) => Object(("key", Quote(row.Text())), ("value", row.Value())))
                        )
                    )
                ),
            () =>
                (
                    "date-ranges/resolve",
                    Object(
                        ("start", dice.Date()),
                        ("end", dice.Date(dice.Size(6_000))),
                        ("list", "\"workdays\""),
                        ("holidays", Holidays(dice))
                    )
                ),
            () => ("progress/normalize", Object(("thresholds", dice.Value())))
        )();
        return new Request("POST", $"/v1/{path}", body);
    }

    public static (string, string)[] CalendarMembers(Dice dice) =>
        [
            ("months", $"{dice.Size(24)}"),
            ("recurringDays", dice.Maybe(2, () => dice.Part(3).List(50, Recurrence))),
            ("holidays", dice.Maybe(2, () => Holidays(dice.Part(3)))),
            (
                "specialDays",
                dice.Maybe(3, () =>
                    dice.Part(3).Map(20_000, "c", (each, _) => each.List(20_000, (day, index) => day.Date(index)))
                )
            ),
            ("specialDisabled", dice.Maybe(1, () => """["c0","holiday"]""")),
            ("specialTooltips", dice.Maybe(3, () => Object(("c0", Quote(dice.Text(998)))))),
            (
                "disabledWeekdays",
                dice.Maybe(6, () => dice.Part(3).List(int.MaxValue, (each, _) => each.Pick("1", "9")))
            ),
            ("contiguous", dice.Maybe(2, () => "true")),
            ("equalWeeks", dice.Maybe(2, () => "true")),
            ("yearsRange", dice.Maybe(4, () => "[101,9999]")),
            ("locale", dice.Maybe(2, () => Quote(dice.Pick("fa", "th", "vi", "fi", "ja")))),
        ];

    public static (string, string)[] SliderMembers(Dice dice, int handles) =>
        [
            ("values", $"[{string.Join(',', Enumerable.Range(0, handles).Select(_ => dice.Pick(0, 500, 1_000_000)))}]"),
            ("max", "1000000"),
            ("step", dice.Pick("1", "0.007", "0.0000000000000000007", null)),
            ("margin", dice.Pick("1", "0.9999", null)),
            ("limit", dice.Pick("1", "1.0001", null)),
            ("decimalPlaces", dice.Pick("0", "2", "18", null)),
            (
                "points",
                dice.Maybe(2, () =>
                    dice.List(2_000, (each, index) =>
                        Object(
                            ("percent", $"{(index + 1) * 0.049m}"),
                            ("value", $"{(index + 1) * each.Pick(1.3m, 499.7m)}"),
                            ("step", each.Pick("0.3", "0.011", null))
                        )
                    )
                )
            ),
            (
                "pips",
                dice.Maybe(2, () =>
                    Object(
                        ("mode", "\"count\""),
                        ("count", $"{1 + dice.Size(1_900)}"),
                        ("density", dice.Pick("10", "0.06"))
                    )
                )
            ),
        ];

    private static string Holidays(Dice dice) => dice.List(200, (_, index) => Quote(Regions[index % Regions.Length]));

    private static string Recurrence(Dice dice, int index)
    {
        string Numbers(int max) =>
            string.Join(',', Enumerable.Range(0, dice.Size(60)).Select(_ => dice.Between(1, max)));
        var frequency = dice.Pick("DAILY", "WEEKLY", "MONTHLY", "YEARLY");
        string[] parts =
        [
            $"FREQ={frequency}",
            dice.Maybe(2, () => $"INTERVAL={dice.Pick(2, 7, 1_000, 1_000_000)}"),
            dice.Maybe(2, () => $"COUNT={dice.Size(4_000_000)}"),
            dice.Maybe(2, () => dice.Pick("BYDAY=MO,TU,WE,TH,FR,SA,SU", "BYDAY=TU")),
            dice.Maybe(3, () => $"BYMONTH={Numbers(12)}"),
            dice.Maybe(3, () => $"BYSETPOS={Numbers(366)}"),
            frequency == "WEEKLY" ? null : dice.Maybe(3, () => $"BYMONTHDAY={Numbers(31)}"),
            frequency == "YEARLY" ? dice.Maybe(2, () => $"BYWEEKNO={Numbers(53)}") : null,
        ];
        return Object(
            ("category", Quote(dice.Pick("c0", $"c{index}"))),
            ("rule", Quote(string.Join(';', parts.OfType<string>()))),
            ("start", dice.Date(index + (50 * dice.Salt)))
        );
    }

    private static string CalendarMutation(Dice dice)
    {
        var state = Object([
            ("mode", "\"range\""),
            ("month", dice.Date()),
            ("selection", Object(("start", dice.Date()))),
            .. CalendarMembers(dice.Part(2)),
        ]);
        var operations = dice.List(1_000, (each, index) =>
            each.Either(
                () => Object(("op", "\"select\""), ("date", each.Date(400 * index))),
                () =>
                    Object(
                        ("op", "\"type\""),
                        ("part", "\"end\""),
                        (
                            "text",
                            each.Either(
                                () => each.Date(400 * index),
                                () => "\"1/1/11\"",
                                () => Quote($"1 {Repeat("mar ", 22)} 2020"),
                                () => Quote(each.Text(98))
                            )
                        )
                    ),
                () => Object(("op", "\"key\""), ("key", each.Pick("\"Enter\"", "\"PageDown\"")), ("shift", "true")),
                () => Object(("op", "\"preset\""), ("preset", "\"lastYear\""))
            )
        );
        return Object(("state", state), ("operations", operations));
    }

    private static string Row(Dice dice) =>
        dice.Either(() => "{}", () => dice.Map(int.MaxValue, "g", (each, _) => each.Value(1)));

    private static (string, string)[] RepeaterMembers(Dice dice, int levels) =>
        [
            ("template", Row(dice.Part(3))),
            ("minItems", dice.Maybe(2, () => $"{dice.Size(20_000)}")),
            (
                "generators",
                dice.Maybe(2, () =>
                    dice.Part(3)
                        .Map(int.MaxValue, dice.Pick("g", dice.Part(9).Text()), (each, _) =>
                            each.Pick(
                                """{"type":"uuid"}""",
                                """{"type":"sequence"}""",
                                """{"type":"random","length":2}""",
                                """{"type":"random","length":64}"""
                            )
                        )
                )
            ),
            (
                "children",
                levels == 0
                    ? null
                    : dice.Maybe(2, () =>
                        dice.Part(3).Map(int.MaxValue, "n", (each, _) => Object(RepeaterMembers(each, levels - 1)))
                    )
            ),
        ];

    private static string RepeaterMutation(Dice dice)
    {
        var items = dice.Part(3).List(20_000, (row, index) => Object(("id", $"\"r{index}\""), ("values", Row(row))));
        var operations = dice.Part(2)
            .List(500, (each, index) =>
                each.Pick(
                    """{"op":"add","newId":"a"},{"op":"delete","id":"a"}""",
                    """{"op":"duplicate","id":"r0","newId":"a"},{"op":"delete","id":"a"}""",
                    """{"op":"add"},{"op":"clear"}""",
                    $$"""{"op":"update","id":"r0","values":{"k{{index}}":1} }""",
                    $$"""{"op":"set","id":"r0","path":"g0.k{{index}}","value":1}""",
                    """{"op":"move","id":"r0","index":19000}"""
                )
            );
        return Object(
            ("state", Object([.. RepeaterMembers(dice.Part(3), 4), ("items", items)])),
            ("operations", operations)
        );
    }

    private static string SliderMutation(Dice dice)
    {
        var handles = 1 + dice.Size(63);
        var operations = dice.List(1_000, (each, index) =>
            each.Pick(
                $$"""{"op":"step","handle":{{handles - 1}},"by":{{(index % 2 == 0 ? "" : "-")}}2000000000}""",
                $$"""{"op":"drag","handle":0,"delta":{{index}}77.7}""",
                $$"""{"op":"tap","percent":{{index % 100}}}""",
                $$"""{"op":"set","values":[{{index}}000{{Repeat(",1000000", handles - 1)}}]}"""
            )
        );
        return Object(("state", Object(SliderMembers(dice.Part(2), handles))), ("operations", operations));
    }
}
