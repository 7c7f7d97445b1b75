using System.Globalization;
using System.Text.RegularExpressions;

namespace FormState.Core.Input;

internal static class MatchGroups
{
    /// <summary>The digits of a named group as a number, or the fallback where the group took no part.</summary>
    public static int Number(this Match match, string group, int fallback = 0)
    {
        var digits = match.Groups[group];
        return digits.Success ? int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture) : fallback;
    }
}
