using System.Text;
using FormState.Contracts.Json;

namespace FormState.Load.Hostile;

/// <summary>
/// Seeded choices that write JSON of about a given size. Costly requests are products, such as a long text used many
/// times, so sizes lean towards their extremes and a list repeats one shape.
/// </summary>
/// <param name="room">About how many bytes may be written.</param>
/// <param name="salt">Makes a second try miss the server's caches, without changing any choice.</param>
internal sealed class Dice(int seed, int room, int salt)
{
    private static readonly string[] Fillers =
    [
        "a",
        "a",
        "a",
        "1",
        "0",
        " ",
        ".",
        ",",
        "1,",
        "a.",
        "*.",
        "[",
        "[a]",
        "é",
        "\ufdfa",
        "\u0301\u0316",
        "\u0f72\u0f71",
        "😀",
        "\u200b",
        "<",
        "\"",
        "\n",
        "|",
        "-",
        "%",
        ":attribute ",
        ":values ",
        "١",
    ];

    private readonly Random random = new(seed);

    public int Room => room;

    public int Salt => salt;

    public static string Quote(string text) => $"\"{MinimalJsonEncoder.Instance.Encode(text)}\"";

    /// <summary>An object of the members that are not null.</summary>
    public static string Object(params (string Name, string Json)[] members) =>
        $"{{{string.Join(',', members.Where(member => member.Json is not null).Select(member => $"{Quote(member.Name)}:{member.Json}"))}}}";

    public static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    public bool OneIn(int chances) => random.Next(chances) == 0;

    public int Between(int min, int max) => random.Next(min, max + 1);

    public T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    public string Either(params Func<string>[] writers) => Pick(writers)();

    /// <summary>Null but for one time in so many.</summary>
    public string Maybe(int chances, Func<string> write) => OneIn(chances) ? write() : null;

    /// <summary>From 1 to the maximum: often one of the two, and otherwise even on a log scale.</summary>
    public int Size(int max) =>
        random.Next(4) switch
        {
            0 => 1,
            1 => Math.Max(1, max),
            _ => (int)Math.Pow(Math.Max(1, max), random.NextDouble()),
        };

    /// <summary>Dice for a part that gets this share of the room.</summary>
    public Dice Part(int parts) => new(random.Next(), room / parts, salt);

    /// <summary>One troublesome piece, repeated.</summary>
    public string Text(int maxLength = int.MaxValue)
    {
        var filler = Pick(Fillers);
        var count = Size(Math.Min(maxLength / filler.Length, room / Encoding.UTF8.GetByteCount(filler)));
        return Pick("", "", "x") + Repeat(filler, count) + Pick("", "", "!");
    }

    /// <summary>Entries of one shape, which may differ by their position.</summary>
    public List<string> Many(int maxCount, Func<Dice, int, string> write)
    {
        var count = Size(Math.Min(maxCount, room / 2));
        var shared = random.Next();
        var entries = new List<string>();
        for (var used = 0; entries.Count < count && (used < room || entries.Count == 0); used += entries[^1].Length + 1)
        {
            entries.Add(write(new Dice(shared, room / count, salt), entries.Count));
        }

        return entries;
    }

    public string List(int maxCount, Func<Dice, int, string> write) => $"[{string.Join(',', Many(maxCount, write))}]";

    /// <summary>An object whose keys are a prefix and a position.</summary>
    public string Map(int maxCount, string prefix, Func<Dice, int, string> write) =>
        $"{{{string.Join(',', Many(maxCount, (dice, index) => $"{Quote($"{prefix}{index}")}:{write(dice, index)}"))}}}";

    public string Date(int daysLater = 0)
    {
        var day = Pick(40, 739_700, 739_700, 3_650_000) + daysLater;
        return $"\"{DateOnly.FromDayNumber(40 + (day % 3_651_000)):O}\"";
    }

    public string Number() =>
        Either(
            () =>
                Pick(
                    "0",
                    "1",
                    "7",
                    "-1",
                    "0.1",
                    "1.50",
                    "1e28",
                    "1e999999999",
                    "79228162514264337593543950335",
                    "0.3333333333333333333333333333"
                ),
            () => Repeat("9", Size(room)),
            () => $"0.{Repeat("3", Size(room))}"
        );

    /// <summary>Any JSON value.</summary>
    public string Value(int depth = 3)
    {
        if (depth <= 0 || room < 8)
        {
            return Either(
                () =>
                    Pick(
                        "null",
                        "true",
                        "0",
                        "\"\"",
                        "{}",
                        "[]",
                        "\"a\"",
                        "\"10:30 pm\"",
                        "\"last day of february +9999999 years\"",
                        "\"http://a.b/c\"",
                        "\"{\""
                    ),
                () => Date(),
                Number,
                () => Quote(Text())
            );
        }

        return Either(
            () => Value(0),
            () => Value(0),
            () => List(int.MaxValue, (dice, _) => dice.Value(depth - 1)),
            () => List(int.MaxValue, (dice, index) => dice.OneIn(2) ? $"{index}" : dice.Date(index)),
            () => Map(int.MaxValue, Part(100).Text(), (dice, _) => dice.Value(depth - 1)),
            () => Nest(Size(25), Value(depth - 1))
        );
    }

    private string Nest(int levels, string inner) =>
        OneIn(2)
            ? Repeat("[", levels) + inner + Repeat("]", levels)
            : Repeat("{\"a\":", levels) + inner + Repeat("}", levels);
}
