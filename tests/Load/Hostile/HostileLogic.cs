using FormState.Core.Forms.Logic;
using static FormState.Load.Hostile.Dice;

namespace FormState.Load.Hostile;

/// <summary>JSON Logic that loops, nests and grows. Every function is used, also one that is added later.</summary>
internal sealed class HostileLogic(string[] names)
{
    private static readonly KeyValuePair<string, Function>[] AllFunctions = [.. Functions.ByName];

    public string Write(Dice dice) => Write(dice, depth: 4, element: null);

    /// <summary>A list of side * side zeros, from a few bytes.</summary>
    private static string Zeros(Dice dice)
    {
        var zeros = $"[0{Repeat(",0", dice.Size(Math.Min(dice.Room / 4, 800)) - 1)}]";
        return dice.OneIn(2) ? zeros : $$"""{"reduce":[{{zeros}},{"merge":[{"var":"accumulator"},{{zeros}}]},[]]}""";
    }

    /// <param name="element">Inside a loop, a name for what changes with each turn.</param>
    private string Write(Dice dice, int depth, string element)
    {
        if (depth == 0 || dice.Room < 16)
        {
            return Leaf(dice, element);
        }

        string Inner(Dice part, string turn) => Write(part, depth - 1, turn);
        string Source() => dice.OneIn(3) ? Inner(dice.Part(2), element) : Zeros(dice.Part(2));
        return dice.Either(
            () => Call(dice, depth, element),
            () => Call(dice, depth, element),
            () => $$"""{"{{dice.Pick("map", "filter", "none", "all")}}":[{{Source()}},{{Inner(dice.Part(2), "")}}]}""",
            () =>
                $$"""{"reduce":[{{Source()}},{{Inner(dice.Part(2), "accumulator")}},{{Leaf(dice.Part(4), element)}}]}""",
            () =>
                Object(
                    (
                        dice.Pick("if", "and", "or", "missing"),
                        dice.List(int.MaxValue, (each, _) => Inner(each, element))
                    )
                ),
            () => dice.List(3, (each, _) => Inner(each, element)),
            () => Wrap(dice, Inner(dice, element))
        );
    }

    private static string Wrap(Dice dice, string inner)
    {
        var levels = dice.Size(10);
        var (opening, closing) = dice.Pick(
            ("""{"!":""", "}"),
            ("""{"-":""", "}"),
            ("""{"if":""", "}"),
            ("""{"missing":""", "}"),
            ("[", "]")
        );
        return Repeat(opening, levels) + inner + Repeat(closing, levels);
    }

    private string Call(Dice dice, int depth, string element)
    {
        var (name, function) = dice.Pick(AllFunctions);
        if (function.MaxArguments == int.MaxValue && dice.OneIn(2))
        {
            return Object((name, dice.List(int.MaxValue, (each, _) => Write(each, depth - 1, element))));
        }

        var count = Math.Min(function.MaxArguments, 2);
        var arguments = Enumerable.Range(0, count).Select(_ => Write(dice.Part(count), depth - 1, element));
        return Object((name, $"[{string.Join(',', arguments)}]"));
    }

    private string Leaf(Dice dice, string element)
    {
        if (element is not null && !dice.OneIn(3))
        {
            var keys = Repeat(dice.Pick(".0", ".*", ".length"), dice.Size(dice.Room / 2) - 1);
            return Object(("var", Quote(dice.OneIn(2) ? element : (element.Length == 0 ? "0" : element) + keys)));
        }

        return dice.Either(
            () => Object(("var", Quote(dice.Pick(names)))),
            () => Object(("var", Quote(dice.Pick(names)))),
            () =>
                dice.Pick(
                    "1",
                    "3",
                    "0.7",
                    "79228162514264337593543950335",
                    "0.3333333333333333333333333333",
                    "\"2026-01-01\"",
                    "\"12.5\""
                ),
            () => Quote(dice.Text()),
            () => dice.List(int.MaxValue, (each, index) => each.OneIn(2) ? "1" : Object(($"k{index}", "1"), ("b", "2")))
        );
    }
}
