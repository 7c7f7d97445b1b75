using System.Buffers.Text;
using System.Globalization;
using System.Text;
using FormState.Api.Storage;
using FormState.Core.Input;

namespace FormState.Api.Admin.Listing;

/// <summary>A place in a list: the rows after a sort key, or before it.</summary>
internal readonly record struct Cursor(long Key, bool Backwards)
{
    /// <summary>Null where the text is damaged, or was made for another sort.</summary>
    public static Cursor? Parse(string text, Sort sort)
    {
        if (!Base64Url.IsValid(text))
        {
            return null;
        }

        var parts = Encoding.ASCII.GetString(Base64Url.DecodeFromChars(text)).Split(' ');
        if (
            parts is not [var key, var direction, _]
            || !long.TryParse(key, CultureInfo.InvariantCulture, out var number)
        )
        {
            return null;
        }

        // Writing it again tests its checksum.
        var cursor = new Cursor(number, Backwards: direction == "<");
        return cursor.ToText(sort) == text ? cursor : null;
    }

    public string ToText(Sort sort)
    {
        var place = FormattableString.Invariant($"{Key} {(Backwards ? '<' : '>')}");
        var checksum = Secrets.Hash($"{place} {sort}")[..8];
        return Base64Url.EncodeToString(Encoding.ASCII.GetBytes($"{place} {checksum}"));
    }
}

/// <summary>A sort such as -createdAt.</summary>
internal readonly record struct Sort(string Field, bool Descending)
{
    public static Sort Parse(string? text) =>
        string.IsNullOrWhiteSpace(text) ? Parse("-createdAt") : new(WireNames.Fold(text), text.Trim().StartsWith('-'));

    public bool Is(string field) => Field.Equals(field, StringComparison.OrdinalIgnoreCase);
}
