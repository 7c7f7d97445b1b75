using FormState.Core.Budgets;

namespace FormState.Core.Input;

internal static class CountedText
{
    /// <summary>Splits a text after paying for its parts, each of which takes far more room than its characters.</summary>
    public static string[] Split(string text, char separator, StringSplitOptions options = StringSplitOptions.None)
    {
        var parts = text.AsSpan().Count(separator) + 1L;
        Work.Spend((2 * parts) + (text.Length / 16), bytes: (100 * parts) + (2L * text.Length));
        return text.Split(separator, options);
    }
}
