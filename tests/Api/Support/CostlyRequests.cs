using System.Text.Json;

namespace FormState.Api.Tests.Support;

/// <summary>Requests that are made to cost as much as they can for their size. Tests and benchmarks both send them.</summary>
public static class CostlyRequests
{
    private const string Evaluate = "/v1/evaluate";
    private const string Grid = "/v1/calendars/grid";
    private const string Validate = "/v1/validate";
    private const int Large = 8_000_000;

    private static readonly string[] Regions =
        "AT AU BE BR CZ DE DK EE ES FI FR GB GR HR HU IE IT JP LT LU LV MX NO NZ PL PT SE SI US ZA".Split(' ');

    /// <summary>By name: a stateless route's path, and a body for it.</summary>
    public static IReadOnlyDictionary<string, Func<(string Path, string Body)>> Stateless { get; } =
        new Dictionary<string, Func<(string, string)>>
        {
            ["deep-stars"] = () => Form(Chain(700, Stars(78, 6_000))),
            ["many-stars"] = () => Form(Calculated("r", Stars(110, 15_000))),
            ["long-path"] = () =>
                Form(
                    Calculated(
                        "r",
                        $$"""{"some":[{{Zeros(800)}},{"some":[{"merge":[{"var":""},{{Zeros(800)}}]},{"var":"0{{Repeat(".0", 14_000)}}"}]}]}"""
                    )
                ),
            ["slow-arithmetic"] = () =>
                Form(
                    Calculated(
                        "r",
                        $$"""{"map":[{{Square(100)}},{"+":[{{Each(50, _ => """{"round":[{"/":[7922816251426433759354.395,{"+":[{"var":""},3.7777777777777777777777777]}]},-3]}""")}}]}]}"""
                    )
                ),
            ["many-typos"] = () =>
                Form(
                    $"{Each(999, index => Field($"f{index}".PadRight(100, 'a'), "text"))},{Calculated("r", $$"""{"missing":[{{Each(1_000, _ => Json(new string('z', 60)))}}]}""")}"
                ),
            ["near-typos"] = () =>
                Form(
                    $"{Each(999, index => Field($"{new string('a', 70)}{index}", "text"))},{Calculated("r", $$"""{"missing":[{{Each(1_000, _ => Json($"{new string('a', 70)}zzzz"))}}]}""")}"
                ),
            ["step-reads-all"] = () =>
                (
                    Evaluate,
                    $$$"""{"definition":{"title":"T","steps":[{"key":"s","visibleWhen":{"logic":{"and":[{{{Each(999, index => $$"""{"var":"f{{index}}"}""")}}}]}},"fields":[{{{Each(999, index => Field($"f{index}", "text"))}}}]}]}}"""
                ),
            ["nested-mounts"] = () =>
                Form(Each(150, index => Rows($"r{index}", Rows("n", Field("a", "text"), 200), 200))),
            ["rows-times-fields"] = () =>
                Form(
                    Rows("r", Each(50, index => Field($"f{index}", "text")), 0),
                    $$"""{"r":[{{Each(8_000, _ => "{}")}}]}"""
                ),
            ["label-times-list"] = () =>
                Form(
                    Field("a", "select", $$""" "options":[{"value":1,"label":"{{new string('x', 16_000)}}"},2]"""),
                    $$"""{"a":[{{Repeat("1,", 8_000)}}2]}"""
                ),
            ["label-times-rows"] = () =>
                Form(
                    Rows(
                        "r",
                        Field(
                            "a",
                            "select",
                            $$""" "default":1,"options":[{"value":1,"label":"{{Repeat(@"\u0001", 4_000)}}"}]"""
                        ),
                        0
                    ),
                    $$"""{"r":[{{Each(2_000, _ => "{}")}}]}"""
                ),
            ["markdown"] = () =>
                Form(
                    Each(25, index =>
                        Field($"f{index}", "content", $"\"markdown\":\"{Repeat("[a](", 999)}{Repeat("(", 4_000)}\"")
                    )
                ),
            ["holiday-years"] = () =>
                Form(
                    Field(
                        "d",
                        "dates",
                        $$""" "calendar":{"holidays":{{Json(Regions)}},"specialDisabled":["holiday"]}"""
                    ),
                    $$"""{"d":[{{Each(200, year => $"\"{2000 + year}-09-10\"")}}]}"""
                ),
            ["holiday-names"] = () =>
                (
                    Grid,
                    $$"""{"months":24,"month":"{{Random.Shared.Next(2_000, 9_000)}}-06","holidays":{{Json(Regions)}}}"""
                ),
            ["wide-rules"] = () =>
                Recurring(
                    50,
                    $"FREQ=YEARLY;COUNT=999999;BYWEEKNO={BothWays(53)};BYMONTH=1,2,3,4,5,6,7,8,9,10,11,12;BYMONTHDAY={BothWays(31)};BYSETPOS=-1"
                ),
            ["repeated-entries"] = () =>
                Recurring(5, $"FREQ=YEARLY;COUNT=9999;BYMONTH={Each(230, _ => "1")};BYMONTHDAY={Each(230, _ => "9")}"),
            ["far-count"] = () => Recurring(50, "FREQ=MONTHLY;INTERVAL=2;COUNT=3000000;BYDAY=MO,TU,WE,TH,FR,SA,SU"),
            ["typed-dates"] = () =>
                (
                    "/v1/calendars/mutate",
                    $$"""{"state":{"locale":"fa","min":"9000-01-01"},"operations":[{{Each(1_000, _ => """{"op":"type","text":"1/1/11"}""")}}]}"""
                ),
            ["slider-points"] = () =>
                (
                    "/v1/sliders/mutate",
                    $$"""{"state":{"values":[0],"max":3000,"step":0.007,"points":[{{Each(1_000, index => $$"""{"percent":{{Json((index + 1) * 0.09m)}},"value":{{index + 1}}}""")}}]},"operations":[{{Each(1_000, index => $$"""{"op":"step","handle":0,"by":{{(index % 2 == 0 ? "" : "-")}}2000000000}""")}}]}"""
                ),
            ["row-churn"] = () =>
                (
                    "/v1/repeaters/mutate",
                    $$"""{"state":{"children":{"k":{"count":19000} } },"operations":[{{Each(500, _ => """{"op":"add","newId":"a"},{"op":"delete","id":"a"}""")}}]}"""
                ),
            ["backtracking"] = () => Rules($"\"{new string('a', 50)}!\"", "regex:/^(a+)+$/"),
            ["empty-loops"] = () => Rules("\"a\"", @"regex:/(((\b){30000}){30000}){30000}/"),
            ["many-slow-matches"] = () =>
                (
                    Validate,
                    $$"""{"data":{"a":[{{Each(2_000, _ => "\"aaaaaaaaaaaa!\"")}}]},"rules":{"a.*":["not_regex:/^(a+)+$/"]} }"""
                ),
            ["nested-groups"] = () =>
                Rules(
                    "\"a\"",
                    [.. Enumerable.Repeat($"regex:/{Repeat("(", 1_600)}a{{0,300}}|{Repeat(")?", 1_600)}b/", 15)]
                ),
            ["wide-classes"] = () =>
                Rules("\"a\"", [.. Enumerable.Repeat($"regex:/{Repeat(@"[\x{0}-\x{ffff}]", 300)}/iu", 5)]),
            ["throwing-rules"] = () =>
                (
                    Validate,
                    $$"""{"data":{"a":[{{Each(900, _ => "\"{\"")}}]},"rules":{"a.*":"{{Repeat("json|", 99)}}json"} }"""
                ),
            ["long-messages"] = () =>
                (
                    Validate,
                    $$"""{"data":{"a":[{{Each(2_000, _ => "1")}}]},"rules":{"a.*":["in:{{Each(12, _ => new string('v', 200))}}"]},"messages":{"in":"{{Repeat(":values", 285)}}"} }"""
                ),
            ["tiny-lists"] = () => Rules($"[{Each(Large / 4, _ => "[0]")}]", "array"),
            ["distinct-keys"] = () => Rules($"[{Each(Large / 14, index => $$"""{"k{{index}}":0}""")}]", "array"),
            ["empty-records"] = () => Form(Each(Large / 3, _ => "{}")),
            ["many-failures"] = () => (Grid, $$"""{"disabledWeekdays":[{{Each(Large / 2, _ => "9")}}]}"""),
            ["many-bars"] = () => (Validate, $$"""{"data":{},"rules":{"a":"{{Repeat("a|", Large / 2)}}"} }"""),
            ["many-commas"] = () =>
                Form(Field("a", "multiselect", "\"options\":[1]"), $$"""{"a":"{{Repeat("1,", Large / 2)}}"}"""),
            ["long-key"] = () => (Validate, $$"""{"data":{"{{new string(' ', Large)}}":1},"rules":{"*":"string"} }"""),
            ["long-escaped-text"] = () => Form(Field("a", "textarea"), $$"""{"a":"a{{Repeat(@"\na", Large / 3)}}"}"""),
        };

    /// <summary>By name: the fields of a stored form, and values for a submission or a draft.</summary>
    public static IReadOnlyDictionary<string, Func<(string Fields, string Values)>> Stored { get; } =
        new Dictionary<string, Func<(string, string)>>
        {
            ["radio-million-times"] = () =>
                (
                    Field("a", "radio", $$""" "options":[{"value":1,"label":"{{new string('x', 200)}}"},2]"""),
                    $$"""{"a":[{{Repeat("1,", 1_000_000)}}2]}"""
                ),
            ["ligatures-large"] = () => Textarea(Repeat("\ufdfa", Large / 3)),
            ["ligatures-small"] = () => Textarea(Repeat("\ufdfa", 100_000)),
            ["run-of-marks"] = () => Textarea(Repeat("\u0f72\u0f71", 100_000)),
            ["plain-text"] = () => Textarea(Repeat("Lorem ipsum ", Large / 12)),
            ["empty-rows"] = () =>
                (
                    Rows("r", Each(20, index => Field($"f{index}", "text", "\"default\":\"a\"")), 0),
                    $$"""{"r":[{{Each(4_000, _ => "{}")}}]}"""
                ),
        };

    public static string Definition(string fields) => $$"""{"title":"T","steps":[{"key":"s","fields":[{{fields}}]}]}""";

    public static string Each(int count, Func<int, string> write) =>
        string.Join(',', Enumerable.Range(0, count).Select(write));

    public static string Field(string name, string type, string members = null) =>
        $$"""{"name":"{{name}}","type":"{{type}}"{{(members is null ? "" : $",{members}")}}}""";

    private static string Json<T>(T value) => JsonSerializer.Serialize(value);

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static (string, string) Textarea(string text) => (Field("a", "textarea"), $$"""{"a":"{{text}}"}""");

    // The title differs each time, so that the definition is compiled each time.
    private static (string, string) Form(string fields, string values = "{}") =>
        (
            Evaluate,
            $$"""{"definition":{"title":"{{Guid.NewGuid()}}","steps":[{"key":"s","fields":[{{fields}}]}]},"values":{{values}}}"""
        );

    private static (string, string) Rules(string value, params string[] rules) =>
        (Validate, $$"""{"data":{"a":{{value}}},"rules":{"a":{{Json(rules)}},"{{Guid.NewGuid()}}":[]} }""");

    private static (string, string) Recurring(int count, string rule)
    {
        var year = Random.Shared.Next(1, 1_000);
        var rules = Each(count, index =>
            $$"""{"category":"c","rule":"{{rule}}","start":"{{year:0000}}-{{1 + (index / 28):00}}-{{1 + (index % 28):00}}"}"""
        );
        return (Grid, $$"""{"recurringDays":[{{rules}}]}""");
    }

    private static string BothWays(int last) => Each(last, index => $"{index + 1},-{index + 1}");

    private static string Rows(string name, string fields, int minItems) =>
        Field(name, "repeater", $$""" "repeater":{"minItems":{{minItems}}},"fields":[{{fields}}]""");

    private static string Calculated(string name, string logic) => Field(name, "text", $"\"calculate\":{logic}");

    private static string Zeros(int count) => $"[{Each(count, _ => "0")}]";

    /// <summary>Logic that gives a list of side * side zeros.</summary>
    private static string Square(int side) =>
        $$"""{"reduce":[{{Zeros(side / 10)}},{"merge":[{"var":"accumulator"},{{Zeros(side * 10)}}]},[]]}""";

    /// <summary>Logic that nests a list side * side deep, and follows that many wildcards into it.</summary>
    private static string Stars(int side, int count)
    {
        var nested = $$"""{"reduce":[{{Square(side)}},[{"var":"accumulator"}],0]}""";
        return $$"""{"!":[{"reduce":[[0],{"var":"accumulator{{Repeat(".*", count)}}"},{{nested}}]}]}""";
    }

    /// <summary>Calculated fields that each read the next, through fifty operators.</summary>
    private static string Chain(int length, string last)
    {
        var links = Each(length, index =>
            Calculated($"f{index}", $$"""{{Repeat("""{"!":""", 50)}}{"var":"f{{index + 1}}"}{{Repeat("}", 50)}}""")
        );
        return $"{links},{Calculated($"f{length}", last)}";
    }
}
