using System.Globalization;

namespace FormState.Core.Errors;

/// <summary>Pieces of error messages, the same under any server culture.</summary>
internal static class Wording
{
    private const int MaxEchoedLength = 80;
    private const int Mebibyte = 1 << 20;

    public static string Number(long number) => number.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(long count, string noun) => count == 1 ? $"1 {noun}" : $"{Number(count)} {Plural(noun)}";

    public static string Plural(string noun) =>
        noun.EndsWith("ry", StringComparison.Ordinal) ? $"{noun[..^1]}ies" : $"{noun}s";

    public static string Bytes(long bytes) =>
        bytes % Mebibyte == 0 ? $"{Number(bytes / Mebibyte)} MiB" : Count(bytes, "byte");

    /// <summary>Cuts a long text, but never between the two halves of a character.</summary>
    public static string Shorten(string text, int maxLength = MaxEchoedLength)
    {
        if (text.Length <= maxLength)
        {
            return text;
        }

        var length = char.IsHighSurrogate(text[maxLength - 1]) ? maxLength - 1 : maxLength;
        return $"{text[..length]}…";
    }

    public static string Quote(string text) => $"`{Shorten(text)}`";
}
