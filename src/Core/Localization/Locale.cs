namespace FormState.Core.Localization;

/// <summary>A locale as it was asked for, with the data of the nearest known culture.</summary>
/// <param name="FirstDay">0 (Sunday) to 6 (Saturday).</param>
internal sealed record Locale(string Tag, int FirstDay, LocaleData Data);
