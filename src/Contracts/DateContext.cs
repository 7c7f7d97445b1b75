using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using FormState.Contracts.Json;
using NodaTime;

namespace FormState.Contracts;

/// <summary>Where and when the person is: what calendars and presets share.</summary>
public abstract record DateContext
{
    /// <summary>A BCP 47 tag. Without it, or with "auto", Accept-Language decides; failing that, English.</summary>
    public string? Locale { get; set; }

    /// <summary>
    /// 0 (Sunday) to 6 (Saturday). Without it, the stated locale's first day; with no locale, Monday.
    /// </summary>
    [AcceptsAuto]
    [Range(0, 6)]
    public int? StartDay { get; set; }

    /// <summary>An IANA zone id. The default is UTC.</summary>
    public string? TimeZone { get; set; }

    /// <summary>Without it, the clock's date in the time zone.</summary>
    public LocalDate? Today { get; set; }

    /// <summary>1 (the default) to 12. It shifts the quarters and years of presets.</summary>
    [Range(1, 12)]
    [DefaultValue(1)]
    public int? FiscalYearStartMonth { get; set; }
}
