using FormState.Api.Http.Converters;
using FormState.Api.Localization;

namespace FormState.Api.Widgets.Calendars;

internal enum GridKey
{
    ArrowLeft,
    ArrowRight,
    ArrowUp,
    ArrowDown,
    Home,
    End,
    PageUp,
    PageDown,
    Enter,
    Space,
}

/// <summary>The keys of the WAI-ARIA date grid.</summary>
internal static class GridKeys
{
    public static GridKey? Find(string key) => key is " " or "Spacebar" ? GridKey.Space : WireNames.Find<GridKey>(key);

    /// <summary>The day that a key leads to, before any bounds apply.</summary>
    public static int Target(GridKey key, bool shift, int day, DateSetting setting)
    {
        var forward = setting.Locale.Data.Direction == "rtl" ? -1 : 1;
        return key switch
        {
            GridKey.ArrowLeft => day - forward,
            GridKey.ArrowRight => day + forward,
            GridKey.ArrowUp => day - 7,
            GridKey.ArrowDown => day + 7,
            GridKey.Home => Days.StartOfWeek(day, setting.StartDay),
            GridKey.End => Days.StartOfWeek(day, setting.StartDay) + 6,
            GridKey.PageUp => Days.AddMonths(Days.ToDate(day), shift ? -12 : -1),
            GridKey.PageDown => Days.AddMonths(Days.ToDate(day), shift ? 12 : 1),
            _ => day,
        };
    }
}
