namespace FormState.Api.Tests.Widgets;

public class SliderTests
{
    private const string Curved =
        """ "max":1000,"step":10,"points":[{"percent":50,"value":100},{"percent":75,"value":200,"step":300}] """;

    [Theory]
    [InlineData(""" "values":0.94,"max":0.94,"step":0.01 """, "handles.*.value", "0.94")]
    [InlineData(""" "values":[0,0],"max":5000,"step":0.01,"margin":1221.64 """, "state.values", "[0,1221.64]")]
    [InlineData(""" "values":[20,20],"step":5,"margin":7 """, "state.values", "[20,30]")]
    [InlineData(""" "values":[0],"step":10,"padding":4 """, "state.values", "[10]")]
    [InlineData(""" "values":[9,1],"min":5,"max":5,"step":1,"pips":{"mode":"steps"} """, "handles.*.percent", "0 0")]
    [InlineData(""" "values":[0.25],"step":0.1 """, "state.values", "[0.3]")]
    [InlineData(
        """ "values":[90,10],"unconstrained":true,"fillTrack":[false,true,false] """,
        "fills",
        """[{"from":10,"to":90}]"""
    )]
    [InlineData(""" "values":[0.4],"padding":0.4,"decimalPlaces":0 """, "state.values", "[1]")]
    [InlineData(
        """ "values":[0,50],"max":999999999997,"step":5,"margin":7,"limit":8 """,
        "state.values",
        "[999999999990,999999999997]"
    )]
    [InlineData(
        """ "values":[1234.5],"max":2000,"format":{"suffix":" €","decimals":2,"locale":"de"} """,
        "handles.0.tooltip",
        "1.234,50 €"
    )]
    [InlineData(""" "values":[20,60],"step":10,"margin":15,"limit":45 """, "handles.*.aria.valueMax", "40 60")]
    [InlineData(""" "values":[1],"vertical":true """, "direction", "bottomToTop")]
    [InlineData(
        """ "values":[1],"step":40,"pips":{"mode":"steps","density":20} """,
        "pips.*.type",
        "large marker small marker small large"
    )]
    [InlineData(
        """ "values":[1],"pips":{"mode":"values","values":[30,90],"density":30} """,
        "pips.*.percent",
        "0 30 60 90"
    )]
    [InlineData(
        Curved + ""","values":[1],"pips":{"mode":"count","count":3,"density":50}""",
        "pips.*.label",
        "0 100 1,000"
    )]
    public async Task A_state_is_snapped_and_described(string members, string path, string expected) =>
        Assert.Equal(expected, (await Normalize(members)).Data.At(path));

    [Theory]
    [InlineData(
        """ "values":[100,300],"max":500,"margin":50 """,
        """{"op":"move","handle":0,"value":290}""",
        "[250,300]"
    )]
    [InlineData(""" "values":[0,0,0],"margin":30 """, """{"op":"set","values":[70,10,20]}""", "[40,70,100]")]
    [InlineData(
        """ "values":[0],"max":1e12,"step":0.01 """,
        """{"op":"step","handle":0,"by":99999999999999}""",
        "[999999999999.99]"
    )]
    [InlineData(""" "values":[100],"step":30 """, """{"op":"step","handle":0,"by":-2}""", "[60]")]
    [InlineData(Curved + ""","values":[90]""", """{"op":"step","handle":0,"by":12}""", "[500]")]
    [InlineData(""" "values":[50,50] """, """{"op":"tap","percent":70},{"op":"tap","percent":10}""", "[10,70]")]
    [InlineData(
        """ "values":[10,30,70],"step":5,"margin":10 """,
        """{"op":"drag","handle":0,"delta":7e28}""",
        "[40,60,70]"
    )]
    [InlineData(
        """ "values":[10,30],"disabledHandles":[1] """,
        """{"op":"drag","handle":0,"delta":5},{"op":"move","handle":1,"value":0},{"op":"tap","percent":99}""",
        "[30,30]"
    )]
    public async Task Operations_move_the_handles(string members, string operations, string values) =>
        Assert.Equal(
            values,
            (
                await TestApp.Shared.Post(
                    "/v1/sliders/mutate",
                    $$"""{"state":{{{members}}},"operations":[{{operations}}]}"""
                )
            ).Data.At("state.values")
        );

    [Theory]
    [InlineData(""" "values":[0,0,0],"step":30,"margin":45 """, "margin")]
    [InlineData(""" "values":[0,0],"max":1e12,"step":5,"margin":7,"limit":8 """, "limit")]
    [InlineData(""" "values":[0],"step":100,"padding":1 """, "padding")]
    [InlineData(""" "values":[0],"step":0 """, "step")]
    [InlineData(""" "values":[0],"max":1e30 """, "max")]
    [InlineData(""" "values":[0],"max":1e20,"step":1e-20 """, "step")]
    [InlineData(""" "values":[0],"points":[{"percent":50,"value":50},{"percent":60,"value":40}] """, "points.1.value")]
    [InlineData(""" "values":[0,1],"unconstrained":true,"margin":1 """, "margin")]
    [InlineData(""" "values":[0],"max":1e12,"step":0.01,"pips":{"mode":"steps"} """, "pips")]
    [InlineData(""" "values":[0],"pips":{"mode":"range","density":1e-20} """, "pips")]
    [InlineData(""" "values":[0],"pips":{"mode":"count"} """, "pips.count")]
    [InlineData(""" "values":[0],"format":{"locale":"zz"} """, "format.locale")]
    public async Task Impossible_options_are_refused_at_their_member(string members, string path) =>
        (await Normalize(members)).IsInvalidAt(path);

    private static Task<Answer> Normalize(string members) =>
        TestApp.Shared.Post("/v1/sliders/normalize", $"{{{members}}}");
}
