using FormState.Api.Http;
using FormState.Api.Http.Input;
using FormState.Api.Http.OpenApi;
using FormState.Contracts.Calendars;

namespace FormState.Api.Stateless;

internal static class CalendarEndpoints
{
    public static void MapCalendars(this IEndpointRouteBuilder api)
    {
        var calendars = api.MapGroup("/calendars").WithTags("Calendars");
        calendars
            .MapPost("/grid", FromBody)
            .Describe(
                "calendarGrid",
                "Get the month grids of a calendar",
                """
                { "mode": "range", "month": "2026-04", "locale": "en-US", "selection": { "start": "2026-04-10",
                  "end": "2026-04-17" }, "unavailableDates": ["2026-04-22"] }
                """
            );
        calendars
            .MapGet("/grid", FromQuery)
            .Describe(
                "getCalendarGrid",
                "Get the month grids from a query",
                """{ "month": "2026-04", "locale": "fr-FR" }"""
            );
        calendars
            .MapPost("/mutate", Mutate)
            .Describe(
                "mutateCalendar",
                "Select, navigate, press keys or type in a calendar",
                """
                { "state": { "mode": "range", "month": "2026-04", "minRange": 3 },
                  "operations": [{ "op": "select", "date": "2026-04-10" }, { "op": "select", "date": "2026-04-14" }] }
                """
            );
    }

    private static Reply<CalendarGrid> FromBody(Body<CalendarState> body, Caller caller) =>
        Operations.CalendarGrid(body.Value, caller.Culture);

    private static Reply<CalendarGrid> FromQuery(Query<CalendarState> query, Caller caller) =>
        Operations.CalendarGrid(query.Value, caller.Culture);

    private static Reply<CalendarUpdate> Mutate(Body<CalendarMutation> body, Caller caller, Operations operations) =>
        operations.MutateCalendar(body.Value, caller.Culture);
}
