using FormState.Contracts.Sliders;

namespace FormState.Core.Tests.Widgets;

public class SliderOperationTests
{
    private const string Curved = SliderViewTests.Curved;

    [Theory]
    [InlineData(""" "values":[0,0,0],"margin":30 """, """{"op":"set","values":[70,10,20]}""", "[40,70,100]")]
    [InlineData(""" "values":[10],"step":5 """, """{"op":"move","handle":0,"value":33,"values":[]}""", "[35]")]
    [InlineData(""" "values":[10,60],"margin":5 """, """{"op":"move","handle":0,"value":90}""", "[55,60]")]
    [InlineData(""" "values":[10,20],"limit":30 """, """{"op":"move","handle":1,"value":90}""", "[10,40]")]
    [InlineData(""" "values":[10,20],"unconstrained":true """, """{"op":"move","handle":0,"value":90}""", "[90,20]")]
    [InlineData(""" "values":[10],"step":5 """, """{"op":"step","handle":0,"by":3}""", "[25]")]
    [InlineData(""" "values":[10],"step":5 """, """{"op":"step","handle":0,"by":0}""", "[10]")]
    [InlineData(""" "values":[50] """, """{"op":"step","handle":0,"by":-2}""", "[30]")]
    [InlineData(""" "values":[90],"step":30 """, """{"op":"step","handle":0,"by":1}""", "[100]")]
    [InlineData(""" "values":[100],"step":30 """, """{"op":"step","handle":0,"by":-2}""", "[60]")]
    [InlineData(
        """ "values":[0],"max":1e12,"step":0.01 """,
        """{"op":"step","handle":0,"by":99999999999999}""",
        "[999999999999.99]"
    )]
    [InlineData(""" "values":[0.3],"step":0.25,"decimalPlaces":1 """, """{"op":"step","handle":0,"by":2}""", "[0.8]")]
    [InlineData(Curved + ""","values":[90]""", """{"op":"step","handle":0,"by":12}""", "[500]")]
    [InlineData(Curved + ""","values":[200]""", """{"op":"step","handle":0,"by":-1}""", "[190]")]
    [InlineData(Curved + ""","values":[1000]""", """{"op":"step","handle":0,"by":-14}""", "[90]")]
    [InlineData(Curved + ""","values":[100],"snap":true""", """{"op":"step","handle":0,"by":1}""", "[200]")]
    [InlineData(""" "values":[10,60] """, """{"op":"tap","percent":30}""", "[30,60]")]
    [InlineData(""" "values":[10,60] """, """{"op":"tap","percent":40}""", "[10,40]")]
    [InlineData(""" "values":[10,60] """, """{"op":"tap","percent":35}""", "[35,60]")]
    [InlineData(""" "values":[50,50] """, """{"op":"tap","percent":70}""", "[50,70]")]
    [InlineData(""" "values":[50,50] """, """{"op":"tap","percent":10}""", "[10,50]")]
    [InlineData(""" "values":[10,30],"disabledHandles":[1] """, """{"op":"tap","percent":99}""", "[30,30]")]
    [InlineData(Curved + ""","values":[0]""", """{"op":"tap","percent":60}""", "[140]")]
    [InlineData(""" "values":[10,30],"step":5 """, """{"op":"drag","handle":0,"delta":12}""", "[20,40]")]
    [InlineData(""" "values":[10,30] """, """{"op":"drag","handle":0,"delta":-50}""", "[0,20]")]
    [InlineData(
        """ "values":[10,30,70],"step":5,"margin":10 """,
        """{"op":"drag","handle":0,"delta":7e28}""",
        "[40,60,70]"
    )]
    [InlineData(""" "values":[0,30],"step":30 """, """{"op":"drag","handle":0,"delta":100}""", "[60,90]")]
    [InlineData(
        """ "values":[60,90],"step":10,"points":[{"percent":50,"value":50,"step":20}],"unconstrained":true """,
        """{"op":"drag","handle":0,"delta":-30}""",
        "[50,70]"
    )]
    [InlineData(""" "values":[90,20],"unconstrained":true """, """{"op":"drag","handle":0,"delta":50}""", "[100,30]")]
    [InlineData(""" "values":[90,20],"unconstrained":true """, """{"op":"drag","handle":0,"delta":-50}""", "[70,0]")]
    public void An_operation_moves_the_handles(string state, string operation, string values)
    {
        var view = Mutate(state, operation);

        Assert.Equal(values, view.At("state.values"));
        Assert.Equal("true", view.At("results.0.applied"));
    }

    [Theory]
    [InlineData("[0]", """{"op":"move","handle":0,"value":20}""")]
    [InlineData("[1]", """{"op":"step","handle":1,"by":1}""")]
    [InlineData("[0]", """{"op":"drag","handle":0,"delta":5}""")]
    [InlineData("[1]", """{"op":"drag","handle":0,"delta":5}""")]
    [InlineData("[0,1]", """{"op":"tap","percent":20}""")]
    public void A_disabled_handle_stays(string disabled, string operation)
    {
        var view = Mutate($""" "values":[10,30],"disabledHandles":{disabled} """, operation);

        Assert.Equal(
            ("[10,30]", "false", "disabled"),
            (view.At("state.values"), view.At("results.0.applied"), view.At("results.0.reason"))
        );
    }

    [Theory]
    [InlineData("{}", "op", "set, move")]
    [InlineData("""{"op":"set"}""", "values", "needs")]
    [InlineData("""{"op":"set","values":[1]}""", "values", "one number for each handle")]
    [InlineData("""{"op":"move","value":1}""", "handle", "needs")]
    [InlineData("""{"op":"move","handle":0}""", "value", "needs")]
    [InlineData("""{"op":"move","handle":2,"value":1}""", "handle", "no such handle")]
    [InlineData("""{"op":"move","handle":-1,"value":1}""", "handle", "no such handle")]
    [InlineData("""{"op":"step","handle":0}""", "by", "needs")]
    [InlineData("""{"op":"tap"}""", "percent", "needs")]
    [InlineData("""{"op":"tap","percent":1,"values":[1]}""", "values", "does not take")]
    [InlineData("""{"op":"drag","handle":0}""", "delta", "needs")]
    [InlineData("""{"op":"drag","handle":1,"delta":1}""", "handle", "this is the last")]
    public void A_malformed_operation_names_its_member(string operation, string member, string message) =>
        Mutate(""" "values":[10,30] """, operation).IsInvalidAt($"operations.0.{member}", message);

    [Fact]
    public void A_state_that_cannot_work_is_named_under_state() =>
        Mutate(""" "values":[0,0],"margin":101 """, "").IsInvalidAt("state.margin");

    private static Result<SliderView> Mutate(string state, string operations) =>
        Engine.MutateSlider(ReadMutation<SliderMutation>(state, operations));
}
