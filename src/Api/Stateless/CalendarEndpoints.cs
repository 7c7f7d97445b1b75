namespace FormState.Api.Stateless;

internal static class CalendarEndpoints
{
    public static void MapCalendars(this StatelessApi api)
    {
        api.Map(
                "calendarGrid",
                "Get the month grids of a calendar",
                """
                { "mode": "range", "month": "2026-04", "locale": "en-US", "selection": { "start": "2026-04-10",
                  "end": "2026-04-17" }, "unavailableDates": ["2026-04-22"] }
                """
            )
            .WithTags("Calendars");
        api.Map("getCalendarGrid", "Get the month grids from a query", """{ "month": "2026-04", "locale": "fr-FR" }""")
            .WithTags("Calendars");
        api.Map(
                "mutateCalendar",
                "Select, navigate, press keys or type in a calendar",
                """
                { "state": { "mode": "range", "month": "2026-04", "minRange": 3 },
                  "operations": [{ "op": "select", "date": "2026-04-10" }, { "op": "select", "date": "2026-04-14" }] }
                """
            )
            .WithTags("Calendars");
    }
}
