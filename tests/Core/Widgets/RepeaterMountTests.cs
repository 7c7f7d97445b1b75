using FormState.Contracts.Repeaters;

namespace FormState.Core.Tests.Widgets;

public class RepeaterMountTests
{
    private const string Sequence = """ "generators":{"no":{"type":"sequence"}} """;
    private const string Parts = """ "template":{"n":0},"children":{"parts":{"template":{"p":0}}} """;

    [Theory]
    [InlineData(""" "template":{"n":0} """, """[{"n":0}]""")]
    [InlineData(""" "template":{"n":0},"count":2 """, """[{"n":0},{"n":0}]""")]
    [InlineData(""" "template":{},"minItems":3 """, "[{},{},{}]")]
    [InlineData(""" "template":{},"maxItems":0 """, "[]")]
    [InlineData(""" "template":{"n":0,"m":0},"values":[{"x":1,"m":2}] """, """[{"n":0,"m":2,"x":1}]""")]
    [InlineData(""" "values":[{"n":1}],"minItems":2,"maxItems":2 """, """[{"n":1},{}]""")]
    [InlineData(""" "values":[{"n":1}],"maxItems":1 """, """[{"n":1}]""")]
    [InlineData(Parts, """[{"n":0,"parts":[{"p":0}]}]""")]
    [InlineData(
        Parts + ""","values":[{"parts":[{"p":1},{}]},{"parts":null}]""",
        """[{"n":0,"parts":[{"p":1},{"p":0}]},{"n":0,"parts":[]}]"""
    )]
    [InlineData(Sequence + ""","count":2""", """[{"no":1},{"no":2}]""")]
    [InlineData(
        Sequence + ""","values":[{},{"no":7.5},{"no":"x"},{}]""",
        """[{"no":8},{"no":7.5},{"no":"x"},{"no":9}]"""
    )]
    [InlineData(
        """ "generators":{"no":{"type":"sequence","prefix":"N-","start":10}},"values":[{"no":"N-3"},{"no":"M-50"},{}] """,
        """[{"no":"N-3"},{"no":"M-50"},{"no":"N-10"}]"""
    )]
    public void Mount_makes_these_rows(string request, string values) =>
        Assert.Equal(values, Mount(request).At("values"));

    [Theory]
    [InlineData("""{"type":"random"}""", "^[A-Z0-9]{8}$")]
    [InlineData("""{"type":"random","prefix":"S-","length":64}""", "^S-[A-Z0-9]{64}$")]
    [InlineData("""{"type":"uuid"}""", "^[-0-9a-f]{36}$")]
    [InlineData("""{"type":"uuid","prefix":"u:"}""", "^u:[-0-9a-f]{36}$")]
    public void A_generator_makes_values_of_its_shape(string generator, string pattern) =>
        Assert.Matches(pattern, Mount($$""" "generators":{"v":{{generator}}} """).At("values.0.v"));

    [Fact]
    public void A_random_generator_uses_each_value_once_and_then_says_that_none_is_left()
    {
        const string OneLetter =
            """ "generators":{"v":{"type":"random","prefix":"S","length":1}},"values":[{"v":"Sa"},{"v":"TA"},{"v":"SAA"},{"v":"SA"}] """;

        Assert.Equal(39, Mount(OneLetter + ""","minItems":39""").At("values.*.v").Split(' ').Distinct().Count());
        Mount(OneLetter + ""","minItems":40""").IsInvalidAt("values", "no unused value");
    }

    [Fact]
    public void The_state_keeps_the_settings_and_nested_rows_apart_from_values()
    {
        var state = Mount(
                Parts
                    + ""","minItems":1,"maxItems":4,"addable":true,"deletable":false,"duplicable":true,"reorderable":false,"values":[{"parts":[]}]"""
            )
            .Ok()
            .State;

        Assert.Equal(
            (1, 4, true, false, true, false),
            (state.MinItems, state.MaxItems, state.Addable, state.Deletable, state.Duplicable, state.Reorderable)
        );
        Assert.Equal("""{"n":0}""", state.Items[0].Values.ToString());
        Assert.Empty(state.Items[0].Children["parts"]);
    }

    [Theory]
    [InlineData(""" "count":2 """, true, true)]
    [InlineData(""" "count":0 """, true, false)]
    [InlineData(""" "count":2,"minItems":2 """, true, false)]
    [InlineData(""" "count":2,"maxItems":2 """, false, true)]
    [InlineData(""" "count":2,"addable":false,"deletable":false """, false, false)]
    public void The_view_says_what_may_be_done(string settings, bool canAdd, bool canDelete)
    {
        var view = Mount($"\"template\":{{}},{settings}").Ok();

        Assert.Equal((canAdd, canDelete), (view.CanAdd, view.CanDelete));
    }

    [Theory]
    [InlineData("", "template", "required")]
    [InlineData(""" "values":[],"count":1 """, "count", "either count or values")]
    [InlineData(""" "values":[],"minItems":-1 """, "minItems", "0 to 20,000")]
    [InlineData(""" "values":[],"minItems":20001 """, "minItems", "0 to 20,000")]
    [InlineData(""" "values":[],"minItems":2,"maxItems":1 """, "maxItems", "not below minItems")]
    [InlineData(""" "template":{},"count":1,"minItems":2 """, "count", "from 2 to 20,000")]
    [InlineData(""" "template":{},"count":3,"maxItems":2 """, "count", "from 0 to 2")]
    [InlineData(""" "values":[{},{}],"maxItems":1 """, "values", "maxItems, which is 1")]
    [InlineData(""" "generators":{"v":{}} """, "generators.v.type", "random, uuid, sequence")]
    [InlineData(""" "generators":{"v":{"type":"uuid","length":3}} """, "generators.v.length", "`random`")]
    [InlineData(""" "generators":{"v":{"type":"random","start":3}} """, "generators.v.start", "`sequence`")]
    [InlineData(""" "generators":{"v":{"type":"random","length":0}} """, "generators.v.length", "1 to 64")]
    [InlineData(""" "generators":{"v":{"type":"random","length":65}} """, "generators.v.length", "1 to 64")]
    [InlineData(""" "generators":{"v":{"type":"uuid"}},"children":{"v":{}} """, "generators.v", "nested repeater")]
    [InlineData(""" "children":{"":{}} """, "children", "1 to 200")]
    [InlineData(""" "children":{"a":{"minItems":-1}} """, "children.a.minItems", "0 to")]
    [InlineData(
        """ "children":{"a":{"children":{"b":{"children":{"c":{"children":{"d":{"children":{"e":{}}}}}}}}}} """,
        "children.a.children.b.children.c.children.d.children.e",
        "4 levels"
    )]
    [InlineData(Parts + ""","values":[{},{"parts":[{},1]}]""", "values.1.parts", "list of objects")]
    [InlineData(Sequence + ""","values":[{"no":79228162514264337593543950335},{}]""", "values", "no unused value")]
    public void A_definition_that_cannot_work_names_its_member(string request, string path, string message) =>
        Mount(request).IsInvalidAt(path, message);

    private static Result<RepeaterView> Mount(string request) =>
        Engine.MountRepeater(Read<MountRepeaterRequest>(request));
}
