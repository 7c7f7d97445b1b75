using FormState.Contracts.Calendars;
using FormState.Contracts.Repeaters;
using FormState.Contracts.Sliders;

namespace FormState.Core.Tests.Widgets;

/// <summary>Edges of the widgets that ordinary cases don't reach.</summary>
public class EdgeTests
{
    [Fact]
    public void Rows_keep_their_order_through_many_inserts_at_one_place()
    {
        var operations = new List<string>();
        var expected = new List<string> { "a", "z" };
        for (var number = 0; number < 600; number++)
        {
            var id = $"r{number}";
            var index = number % 2 == 0 ? 1 : expected.Count / 2;
            operations.Add($$"""{"op":"add","newId":"{{id}}"},{"op":"move","id":"{{id}}","index":{{index}}}""");
            expected.Insert(index, id);
        }

        operations.Add("""{"op":"delete","id":"r0"}""");
        expected.Remove("r0");
        var request = ReadMutation<RepeaterMutation>(
            """ "items":[{"id":"a"},{"id":"z"}] """,
            string.Join(',', operations)
        );

        Assert.Equal(
            string.Join(' ', expected),
            EngineWith(new Limits { Operations = 2_000 }).MutateRepeater(request).At("state.items.*.id")
        );
    }

    [Fact]
    public void A_replaced_value_gives_its_room_back()
    {
        var set = $$"""{"op":"set","id":"a","path":"t","value":"{{new string('x', 2_000)}}"}""";
        var request = ReadMutation<RepeaterMutation>(""" "items":[{"id":"a"}] """, JsonNodes.Repeat(set, 10));

        Assert.Equal("1", EngineWith(new Limits { BodyBytes = 4_096 }).MutateRepeater(request).At("count"));
    }

    [Theory]
    [InlineData(""" "children":{"k":{"count":0,"template":{"t":"TEXT"}}} """)]
    [InlineData(""" "generators":{"TEXT":{"type":"uuid","prefix":"TEXT"}} """)]
    public void Settings_count_towards_the_size_of_a_state(string settings)
    {
        var request = ReadMutation<RepeaterMutation>(
            settings.Replace("TEXT", new string('x', 200)) + ""","items":[]""",
            ""
        );

        Assert.Contains(
            "too large",
            EngineWith(new Limits { BodyBytes = 1_024 }).MutateRepeater(request).Problem?.Message
        );
    }

    [Theory]
    [InlineData(64, false)]
    [InlineData(65, true)]
    public void An_id_has_at_most_64_characters(int length, bool fails) =>
        Assert.Equal(
            fails,
            Engine
                .MutateRepeater(
                    ReadMutation<RepeaterMutation>($$""" "items":[{"id":"{{new string('a', length)}}"}] """, "")
                )
                .Failed
        );

    [Theory]
    [InlineData(""" "values":[10,20,90] """, """{"op":"tap","percent":80}""", "[10,20,80]")]
    [InlineData(""" "values":[20,10],"unconstrained":true """, """{"op":"tap","percent":25}""", "[25,10]")]
    [InlineData(""" "values":[-50,-40],"min":-50,"max":50 """, """{"op":"drag","handle":0,"delta":20}""", "[-30,-20]")]
    public void A_slider_moves_the_handle_that_was_meant(string state, string operation, string values) =>
        Assert.Equal(values, Engine.MutateSlider(ReadMutation<SliderMutation>(state, operation)).At("state.values"));

    [Fact]
    public void Pips_leave_the_steps_unless_they_are_stepped()
    {
        var state = Read<SliderState>(
            """ "values":[0],"step":30,"pips":{"mode":"values","values":[0,50,100],"density":100} """
        );

        Assert.Equal("0 50 100", Engine.NormalizeSlider(state).At("pips.*.value"));
    }

    [Fact]
    public void A_preset_may_not_start_on_a_day_that_is_unavailable()
    {
        var request = ReadMutation<CalendarMutation>(
            """ "mode":"range","unavailableDates":["2026-04-09"] """,
            """{"op":"preset","preset":"last7Days"}"""
        );

        Assert.Equal("unavailable", Engine.MutateCalendar(request).At("results.0.reason"));
    }

    [Fact]
    public void The_sixth_row_of_fixed_weeks_has_its_special_days()
    {
        var state = Read<CalendarState>(
            """ "month":"2026-04","fixedWeeks":true,"specialDays":{"fair":["2026-05-10"]} """
        );

        Assert.Contains("fair", Engine.CalendarGrid(state).At("months.0.weeks.5"));
    }
}
