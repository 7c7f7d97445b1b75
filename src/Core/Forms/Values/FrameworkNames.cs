using System.Text.RegularExpressions;
using FormState.Contracts.Forms;
using FormState.Core.Budgets;
using FormState.Core.Forms.Definitions;
using FormState.Core.Input;

namespace FormState.Core.Forms.Values;

/// <summary>The names that the form helpers of Rails, Django and ASP.NET give to rows and to parts of dates.</summary>
internal static partial class FrameworkNames
{
    private static readonly string[] DateParts = ["year", "month", "day"];

    /// <summary>The keys in the form's own spelling, for a name that led to no field as it stood.</summary>
    /// <param name="fields">Those of the row, by their first key.</param>
    public static string[] Respell(string[] keys, ILookup<string, FormField> fields, Limits limits)
    {
        var respelled = new List<string>();
        foreach (var key in keys.SelectMany(key => FieldPath.Parse(key, limits)).Take(limits.Depth))
        {
            FormField? FieldNamed(string last)
            {
                string[] path = [.. respelled, last];
                Work.Spend(fields[path[0]].Count());
                return fields[path[0]].FirstOrDefault(field => field.Keys.SequenceEqual(path));
            }

            respelled.AddRange(Respell(key, FieldNamed));
        }

        return [.. respelled];
    }

    /// <summary>ASP.NET lists the keys of its rows in rooms.Index.</summary>
    public static bool IsRowIndex(SentField entry) => entry is { Keys: ["Index" or "index"], Value: not JsonMap };

    /// <summary>Rails and Django still post a row that was removed, with this box ticked.</summary>
    public static bool DeletesRow(SentField cell) =>
        cell.Keys is ["_destroy" or "DELETE"] && ScalarNormalizer.ReadBoolean(cell.Value) == true;

    private static string[] Respell(string key, Func<string, FormField?> fieldNamed)
    {
        Work.Spend(8 + (key.Length / 2));
        var match = Suffixed().Match(key);
        if (!match.Success || fieldNamed(match.Groups["name"].Value) is not { } field)
        {
            return [key];
        }

        var name = field.Keys[^1];
        if (match.Groups["part"].Success)
        {
            return field.Type == FieldType.Date ? [name, DateParts[match.Number("part") - 1]] : [key];
        }

        if (field.Type != FieldType.Repeater)
        {
            return [key];
        }

        return match.Groups["row"].Success ? [name, match.Groups["row"].Value, match.Groups["column"].Value] : [name];
    }

    // Rails writes birthday(1i) for the year, and rooms_attributes for rows. Django writes rooms-0-beds.
    [GeneratedRegex(
        @"^(?<name>.{1,100}?)(\((?<part>[123])i\)|_attributes|-(?<row>[0-9]{1,9})-(?<column>.+))\z",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Suffixed();
}
