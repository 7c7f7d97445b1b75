using System.Buffers.Text;
using System.Globalization;
using System.Text;
using FormState.Api.Storage;
using FormState.Core.Input;

namespace FormState.Api.Admin.Listing;

/// <summary>A place in a list: the rows after a sort key, or before it.</summary>
/// <param name="Text">In a list that is sorted by a field, what comes before the key.</param>
internal readonly record struct Cursor(long Key, bool Backwards, string? Text = null)
{
    /// <summary>Null where the text is damaged, or was made for another sort.</summary>
    public static Cursor? Parse(string text, Sort sort)
    {
        if (!Base64Url.IsValid(text))
        {
            return null;
        }

        var parts = Encoding.UTF8.GetString(Base64Url.DecodeFromChars(text)).Split(' ', 4);
        if (
            parts is not [var key, var direction, _, .. var rest]
            || !long.TryParse(key, CultureInfo.InvariantCulture, out var number)
        )
        {
            return null;
        }

        // Writing it again tests its checksum.
        var cursor = new Cursor(number, Backwards: direction == "<", rest.FirstOrDefault());
        var hasNul = cursor.Text?.Contains('\0', StringComparison.Ordinal) == true;
        return cursor.ToText(sort) == text && !hasNul ? cursor : null;
    }

    public string ToText(Sort sort)
    {
        var place = FormattableString.Invariant($"{Key} {(Backwards ? '<' : '>')}");
        var ending = Text is null ? "" : $" {Text}";
        var checksum = Secrets.Hash($"{place} {sort}{ending}")[..8];
        return Base64Url.EncodeToString(Encoding.UTF8.GetBytes($"{place} {checksum}{ending}"));
    }
}

/// <summary>A sort such as -createdAt or values.guest.name. Its members are in the checksums of released cursors.</summary>
internal readonly record struct Sort(string Field, bool Descending)
{
    public const string ByValue = "values.<field>";

    private const string Values = "values";

    public static Sort Parse(string? text)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            return Parse("-createdAt");
        }

        // A field's name is the author's, so its spelling is kept.
        var sort = new Sort(text.Trim().TrimStart('-'), text.Trim().StartsWith('-'));
        return sort.ValuePath() is null ? sort with { Field = WireNames.Fold(text) } : sort;
    }

    public bool Is(string field) =>
        field == ByValue ? ValuePath() is not null : Field.Equals(field, StringComparison.OrdinalIgnoreCase);

    /// <summary>The name of the field that it is by, if it is by one.</summary>
    public string? ValuePath() =>
        Field.StartsWith($"{Values}.", StringComparison.Ordinal)
        || Field.StartsWith($"{Values}[", StringComparison.Ordinal)
            ? Field[Values.Length..].TrimStart('.')
            : null;
}
