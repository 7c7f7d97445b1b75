using FormState.Contracts.Sliders;
using FormState.Core.Input;

namespace FormState.Core.Tests.Widgets;

public class SliderViewTests
{
    /// <summary>Steps of 10 up to 100, then continuous up to 200, then steps of 300.</summary>
    public const string Curved =
        """ "max":1000,"step":10,"points":[{"percent":50,"value":100},{"percent":75,"value":200,"step":300}] """;

    [Theory]
    [InlineData(""" "values":[-5,150] """, "[0,100]")]
    [InlineData(""" "values":[0.25],"step":0.1 """, "[0.3]")]
    [InlineData(""" "values":[5],"min":1,"step":3 """, "[4]")]
    [InlineData(""" "values":[99.9,100],"step":7 """, "[98,100]")]
    [InlineData(""" "values":[99],"min":1,"step":5 """, "[100]")]
    [InlineData(""" "values":[99],"step":1000 """, "[0]")]
    [InlineData(""" "values":[80,20] """, "[80,80]")]
    [InlineData(""" "values":[80,20],"unconstrained":true,"margin":0 """, "[80,20]")]
    [InlineData(""" "values":[20,20],"step":5,"margin":7 """, "[20,30]")]
    [InlineData(""" "values":[100,100,100],"margin":10 """, "[80,90,100]")]
    [InlineData(""" "values":[0,0],"margin":100 """, "[0,100]")]
    [InlineData(""" "values":[10,90],"limit":25,"step":10 """, "[10,30]")]
    [InlineData(""" "values":[0,100],"step":10,"padding":[4] """, "[10,90]")]
    [InlineData(""" "values":[0,100],"padding":[0,30] """, "[0,70]")]
    [InlineData(""" "values":[0],"padding":[50] """, "[50]")]
    [InlineData(""" "values":[3],"padding":[],"fillTrack":[] """, "[3]")]
    [InlineData(""" "values":[1.25],"decimalPlaces":1 """, "[1.3]")]
    [InlineData(""" "values":[0.4],"padding":[0.4],"decimalPlaces":0 """, "[1]")]
    [InlineData(""" "values":[99.6],"padding":[0.4],"decimalPlaces":0 """, "[99]")]
    [InlineData(Curved + ""","values":[94,123.4,400]""", "[90,123.4,500]")]
    [InlineData(Curved + ""","values":[50,151,900],"snap":true""", "[0,200,1000]")]
    [InlineData(
        """ "values":[0,50],"max":999999999997,"step":5,"margin":7,"limit":8 """,
        "[999999999990,999999999997]"
    )]
    public void Values_are_moved_to_where_the_rules_allow(string state, string values) =>
        Assert.Equal(values, Normalize(state).At("state.values"));

    [Theory]
    [InlineData(""" "values":[20],"min":10,"max":40 """, "handles.0.percent", "33.33333333")]
    [InlineData(Curved + ""","values":[50,150,500]""", "handles.*.percent", "25 62.5 84.375")]
    [InlineData(""" "values":[9,1],"min":5,"max":5 """, "handles.*.percent", "0 0")]
    [InlineData(""" "values":[20,60],"step":10,"margin":15,"limit":45 """, "handles.*.aria.valueMin", "20 40")]
    [InlineData(""" "values":[20,60],"step":10,"margin":15,"limit":45 """, "handles.*.aria.valueMax", "40 60")]
    [InlineData(""" "values":[20,60],"unconstrained":true """, "handles.*.aria.valueMax", "100 100")]
    [InlineData(
        """ "values":[20],"format":{"prefix":"$"} """,
        "handles.0.aria",
        """{"valueMin":0,"valueMax":100,"valueNow":20,"valueText":"$20"}"""
    )]
    [InlineData(
        """ "values":[1234.5],"max":2000,"decimalPlaces":1,"format":{"suffix":" €","decimals":2,"locale":"de"} """,
        "handles.0.tooltip",
        "1.234,50 €"
    )]
    [InlineData(""" "values":[2],"decimalPlaces":1 """, "handles.0.tooltip", "2.0")]
    [InlineData(
        """ "values":[20,60],"fillTrack":[true,false,true] """,
        "fills",
        """[{"from":0,"to":20},{"from":60,"to":100}]"""
    )]
    [InlineData(
        """ "values":[90,10],"unconstrained":true,"fillTrack":[false,true,false] """,
        "fills",
        """[{"from":10,"to":90}]"""
    )]
    [InlineData(""" "values":[1],"topToBottom":true """, "direction", "ltr")]
    [InlineData(""" "values":[1],"rtl":true """, "direction", "rtl")]
    [InlineData(""" "values":[1],"vertical":true,"rtl":true """, "direction", "bottomToTop")]
    [InlineData(""" "values":[1],"vertical":true,"topToBottom":true """, "direction", "topToBottom")]
    [InlineData(""" "values":[1] """, "pips", "[]")]
    public void The_view_has_this_member(string state, string path, string expected) =>
        Assert.Equal(expected, Normalize(state).At(path));

    /// <summary>Each pip is its percent, with L for a large one and s for a small one.</summary>
    [Theory]
    [InlineData(""" "pips":{"mode":"range"} """, "0L 10 20 30 40 50 60 70 80 90 100L")]
    [InlineData(Curved + ""","pips":{"mode":"range","density":25}""", "0L 25 50L 75L 100L")]
    [InlineData(""" "step":40,"pips":{"mode":"steps","density":20} """, "0L 20 40s 60 80s 100L")]
    [InlineData(""" "step":50,"snap":true,"pips":{"mode":"steps","density":100} """, "0L 100L")]
    [InlineData(""" "pips":{"mode":"steps","density":40} """, "0L 33.33333333 66.66666667 100L")]
    [InlineData(""" "pips":{"mode":"count","count":5,"density":50} """, "0L 25L 50L 75L 100L")]
    [InlineData(""" "step":30,"pips":{"mode":"count","count":3,"density":100,"stepped":true} """, "0L 60L 100L")]
    [InlineData(""" "max":1000,"pips":{"mode":"positions","values":[50,0,50],"density":50} """, "0L 50L 100")]
    [InlineData(""" "max":1000,"pips":{"mode":"values","values":[300,900],"density":30} """, "0 30L 60 90L")]
    [InlineData(""" "min":5,"max":5,"pips":{"mode":"range"} """, "0L")]
    public void Pips_stand_at_these_percents(string state, string pips)
    {
        var marks = new Dictionary<PipType, string>
        {
            [PipType.Large] = "L",
            [PipType.Small] = "s",
            [PipType.Marker] = "",
        };
        var view = Normalize($"\"values\":[1],{state}").Ok();

        Assert.Equal(pips, string.Join(' ', view.Pips.Select(pip => Decimals.Format(pip.Percent) + marks[pip.Type])));
    }

    [Fact]
    public void Pips_have_values_and_all_but_markers_have_labels()
    {
        var view = Normalize(Curved + ""","values":[1],"pips":{"mode":"count","count":3,"density":17}""");

        Assert.Equal("0 33.33333333 66.66666667 100 166.66666667 466.66666667 1000", view.At("pips.*.value"));
        Assert.Equal("0 - - 100 - - 1,000", view.At("pips.*.label?"));
    }

    [Theory]
    [InlineData(""" "values":[] """, "values", "one number for each handle")]
    [InlineData(""" "values":[0],"min":101 """, "max", "not below min")]
    [InlineData(""" "values":[0],"max":1e27 """, "max", "below 1e27")]
    [InlineData(""" "values":[0],"min":-1e27 """, "min", "below 1e27")]
    [InlineData(""" "values":[0],"step":0 """, "step", "above 0")]
    [InlineData(""" "values":[0],"max":1e20,"step":1e-7 """, "step", "27 digits")]
    [InlineData(""" "values":[0],"min":1e-26 """, "min", "27 digits")]
    [InlineData(""" "values":[0],"min":-100,"max":1e-26 """, "max", "27 digits")]
    [InlineData(""" "values":[0],"decimalPlaces":28 """, "decimalPlaces", "0 to 27")]
    [InlineData(
        """ "values":[0],"min":0.1,"max":0.2,"decimalPlaces":0,"padding":[0] """,
        "decimalPlaces",
        "so few decimals"
    )]
    [InlineData(""" "values":[0],"margin":-1 """, "margin", "0 or more")]
    [InlineData(""" "values":[0,0],"margin":101 """, "margin", "keep this gap")]
    [InlineData(""" "values":[0,0,0],"step":30,"margin":45,"limit":90 """, "margin", "keep this gap")]
    [InlineData(""" "values":[0,1],"unconstrained":true,"margin":1 """, "margin", "no neighbours")]
    [InlineData(""" "values":[0,1],"unconstrained":true,"limit":1 """, "limit", "no neighbours")]
    [InlineData(""" "values":[0,1],"margin":5,"limit":4 """, "limit", "not below margin")]
    [InlineData(""" "values":[0,0],"max":1e12,"step":5,"margin":7,"limit":8 """, "limit", "keep this gap")]
    [InlineData(""" "values":[0],"padding":[1,2,3] """, "padding", "one or two numbers")]
    [InlineData(""" "values":[0],"padding":[-1] """, "padding", "0 or more")]
    [InlineData(""" "values":[0],"step":100,"padding":[1,1] """, "padding", "leaves no value")]
    [InlineData(""" "values":[0],"padding":[0,101] """, "padding", "leaves no value")]
    [InlineData(""" "values":[0],"disabledHandles":[0,1] """, "disabledHandles.1", "no such handle")]
    [InlineData(""" "values":[0],"disabledHandles":[-1] """, "disabledHandles.0", "no such handle")]
    [InlineData(""" "values":[0],"fillTrack":[true] """, "fillTrack", "one more entry")]
    [InlineData(""" "values":[0],"points":[{"percent":100,"value":50}] """, "points.0.percent", "below 100")]
    [InlineData(
        """ "values":[0],"points":[{"percent":50,"value":50},{"percent":50,"value":60}] """,
        "points.1.percent",
        "above the previous"
    )]
    [InlineData(
        """ "values":[0],"points":[{"percent":50,"value":50},{"percent":60,"value":40}] """,
        "points.1.value",
        "above the previous"
    )]
    [InlineData(""" "values":[0],"points":[{"percent":50,"value":50,"step":0}] """, "points.0.step", "above 0")]
    [InlineData(""" "values":[0],"points":[{"percent":50,"value":50,"step":1e-26}] """, "points.0.step", "27 digits")]
    [InlineData(""" "values":[0],"points":[{"percent":50,"value":1e-26}] """, "points.0.value", "27 digits")]
    [InlineData(""" "values":[0],"format":{"locale":"zz"} """, "format.locale", "BCP 47")]
    [InlineData(""" "values":[0],"format":{"decimals":-1} """, "format.decimals", "0 to 27")]
    [InlineData(""" "values":[0],"pips":{} """, "pips.mode", "required")]
    [InlineData(""" "values":[0],"pips":{"mode":"range","density":0} """, "pips.density", "above 0")]
    [InlineData(""" "values":[0],"pips":{"mode":"count"} """, "pips.count", "`count`")]
    [InlineData(""" "values":[0],"pips":{"mode":"range","count":2} """, "pips.count", "`count`")]
    [InlineData(""" "values":[0],"pips":{"mode":"count","count":1} """, "pips.count", "2 to 2,000")]
    [InlineData(""" "values":[0],"pips":{"mode":"values","values":[]} """, "pips.values", "`positions` and `values`")]
    [InlineData(
        """ "values":[0],"min":5,"pips":{"mode":"values","values":[4,100]} """,
        "pips.values",
        "from min to max"
    )]
    [InlineData(""" "values":[0],"max":500,"pips":{"mode":"positions","values":[101]} """, "pips.values", "0 to 100")]
    [InlineData(""" "values":[0],"max":1e12,"step":0.01,"pips":{"mode":"steps"} """, "pips", "larger step")]
    [InlineData(""" "values":[0],"pips":{"mode":"range","density":1e-20} """, "pips", "larger density")]
    public void A_state_that_cannot_work_names_its_member(string state, string path, string message) =>
        Normalize(state).IsInvalidAt(path, message);

    [Fact]
    public void Handles_and_pips_have_limits()
    {
        var engine = EngineWith(new Limits { Handles = 1, Pips = 11 });

        engine.NormalizeSlider(Read<SliderState>(""" "values":[0,1] """)).IsInvalidAt("values", "1 handle.");
        engine
            .NormalizeSlider(Read<SliderState>(""" "values":[0],"pips":{"mode":"range","density":9} """))
            .IsInvalidAt("pips", "11 pips");
        Assert.Equal(
            11,
            engine.NormalizeSlider(Read<SliderState>(""" "values":[0],"pips":{"mode":"range"} """)).Ok().Pips.Count
        );
    }

    private static Result<SliderView> Normalize(string state) => Engine.NormalizeSlider(Read<SliderState>(state));
}
