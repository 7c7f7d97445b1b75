using System.Buffers.Text;
using System.Globalization;
using System.Text;
using FormState.Api.Storage;

namespace FormState.Api.Admin.Listing;

/// <summary>A place in a list: the rows after a sort key, or before it.</summary>
internal readonly record struct Cursor(long Key, bool Backwards)
{
    /// <summary>Null where the text is damaged, or was made for another sort.</summary>
    public static Cursor? Parse(string text, Sort sort) =>
        Base64Url.IsValid(text) && Encoding.ASCII.GetString(Base64Url.DecodeFromChars(text)).Split(' ') is [var key, var direction, _]
        && long.TryParse(key, CultureInfo.InvariantCulture, out var number) && new Cursor(number, direction == "<") is var cursor && cursor.ToText(sort) == text
            ? cursor
            : null;

    public string ToText(Sort sort)
    {
        var place = FormattableString.Invariant($"{Key} {(Backwards ? '<' : '>')}");
        return Base64Url.EncodeToString(Encoding.ASCII.GetBytes($"{place} {Secrets.Hash($"{place} {sort}")[..8]}"));
    }
}

/// <summary>A sort such as -createdAt.</summary>
internal readonly record struct Sort(string Field, bool Descending)
{
    public static Sort Parse(string? text) => string.IsNullOrWhiteSpace(text) ? Parse("-createdAt") : new(Http.Converters.WireNames.Fold(text), text.Trim().StartsWith('-'));

    public bool Is(string field) => Field.Equals(field, StringComparison.OrdinalIgnoreCase);
}
