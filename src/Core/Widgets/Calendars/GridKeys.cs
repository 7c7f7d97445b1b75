using FormState.Core.Input;
using FormState.Core.Localization;

namespace FormState.Core.Widgets.Calendars;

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
    public static DayNumber Target(GridKey key, bool shift, DayNumber day, DateSetting setting)
    {
        var forward = setting.Locale.Data.Direction == "rtl" ? -1 : 1;
        return key switch
        {
            GridKey.ArrowLeft => day - forward,
            GridKey.ArrowRight => day + forward,
            GridKey.ArrowUp => day - 7,
            GridKey.ArrowDown => day + 7,
            GridKey.Home => day.StartOfWeek(setting.StartDay),
            GridKey.End => day.StartOfWeek(setting.StartDay) + 6,
            GridKey.PageUp => day.PlusMonths(shift ? -12 : -1),
            GridKey.PageDown => day.PlusMonths(shift ? 12 : 1),
            _ => day,
        };
    }
}
