using Microsoft.Kiota.Abstractions;
using static FormState.Clients.Tests.Server;

namespace FormState.Clients.Tests;

public class WidgetTests
{
    [Fact]
    public async Task A_repeaters_state_goes_back_as_it_came()
    {
        var mounted = await Api.V1.Repeaters.Mount.PostAsync(
            new()
            {
                Template = new() { AdditionalData = { ["price"] = 19.9m } },
                Count = 1,
            }
        );
        var state = mounted.Data.State;

        var changed = await Api.V1.Repeaters.Mutate.PostAsync(
            new()
            {
                State = state,
                Operations = [new() { Op = RepeaterOperation_op.Duplicate, Id = state.Items[0].Id }],
            }
        );
        var valid = await Api.V1.Repeaters.Validate.PostAsync(
            new()
            {
                State = changed.Data.State,
                Rules = new() { AdditionalData = { ["price"] = "numeric" } },
            }
        );

        Assert.Equal([19.9m, 19.9m], valid.Data.Values.Select(row => row.AdditionalData["price"]));
    }

    [Fact]
    public async Task A_calendar_selects_a_range_over_two_calls()
    {
        var state = new CalendarState { Mode = CalendarState_mode.Range, Month = "2026-04" };
        foreach (var day in new[] { 10, 14 })
        {
            state = (
                await Api.V1.Calendars.Mutate.PostAsync(
                    new()
                    {
                        State = state,
                        Operations = [new() { Op = CalendarOperation_op.Select, Date = new Date(2026, 4, day) }],
                    }
                )
            )
                .Data
                .State;
        }

        var grid = (await Api.V1.Calendars.Grid.PostAsync(state)).Data;

        Assert.Equal(
            [11, 12, 13],
            grid.Months[0]
                .Weeks.SelectMany(week => week.Days)
                .Where(day => day.RangeMiddle == true)
                .Select(day => day.Day)
        );
    }

    [Fact]
    public async Task A_preset_has_dates_and_instants()
    {
        var range = await Api
            .V1.DateRanges.Presets["lastMonth"]
            .GetAsync(request =>
                (request.QueryParameters.Today, request.QueryParameters.TimeZone) = (
                    new Date(2026, 4, 15),
                    "Europe/Paris"
                )
            );

        Assert.Equal(new Date(2026, 3, 31), range.Data.End);
        Assert.Equal(new DateTimeOffset(2026, 2, 28, 23, 0, 0, TimeSpan.Zero), range.Data.StartInstant);
    }

    [Fact]
    public async Task Progress_has_a_percent() =>
        Assert.Equal(12.5m, (await Api.V1.Progress.Normalize.PostAsync(new() { Value = 1, Max = 8 })).Data.Percent);

    [Fact]
    public async Task A_slider_keeps_its_margin()
    {
        var shown = await Api.V1.Sliders.Normalize.PostAsync(
            new()
            {
                Values = [0.1, 0.3],
                Max = 1,
                Step = 0.01m,
                Margin = 0.05m,
            }
        );

        var moved = await Api.V1.Sliders.Mutate.PostAsync(
            new()
            {
                State = shown.Data.State,
                Operations =
                [
                    new()
                    {
                        Op = SliderOperation_op.Move,
                        Handle = 0,
                        Value = 0.29m,
                    },
                ],
            }
        );

        Assert.Equal([0.25, 0.3], moved.Data.State.Values);
    }

    [Fact]
    public async Task Key_value_rows_come_from_an_object()
    {
        var view = await Api.V1.KeyValues.Normalize.PostAsync(
            new() { Entries = new() { AdditionalData = { ["Accept"] = "text/html" } } }
        );

        Assert.Equal("Accept", view.Data.Rows[0].Key);
    }

    [Fact]
    public async Task A_failed_validation_is_a_typed_error()
    {
        var error = await Assert.ThrowsAsync<ErrorEnvelope>(() =>
            Api.V1.Validate.PostAsync(
                new()
                {
                    Data = new() { AdditionalData = { ["due"] = "2026-04-01" } },
                    Rules = new()
                    {
                        AdditionalData =
                        {
                            ["due"] = new List<string> { "date", "after:today" },
                        },
                    },
                    Now = new DateTimeOffset(2026, 4, 15, 10, 0, 0, TimeSpan.Zero),
                }
            )
        );

        Assert.Equal((422, "validation_failed"), (error.Status, error.Code));
        Assert.Equal([("due", "after")], error.Violations.Select(violation => (violation.Path, violation.Rule)));
    }
}
