using FormState.Core.Input;

namespace FormState.Core.Localization;

/// <summary>A locale as it was asked for, with the data of the nearest known culture.</summary>
/// <param name="FirstDay">0 (Sunday) to 6 (Saturday).</param>
internal sealed record Locale(string Tag, int FirstDay, LocaleData Data)
{
    /// <summary>False for the locale of a caller who has named none.</summary>
    public bool IsStated => !ReferenceEquals(this, LocaleCatalog.Unstated);

    /// <summary>Where no locale is named, 4/5/2026 could be misread, so the date is written as ISO.</summary>
    public string DateInMessage(LocalDate date) => IsStated ? Data.ShortDate(date) : IsoDate.Format(date);
}
