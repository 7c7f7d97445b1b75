using System.Text;
using FormState.Core.Errors;

namespace FormState.Core.Input;

/// <summary>A query string as JSON, so that it is read like a body.</summary>
internal static class QueryData
{
    public const int MaxCharacters = 32 << 10;

    /// <param name="text">The query without its question mark.</param>
    public static Result<JsonData> Read(string text, Limits limits)
    {
        if (text.Length > MaxCharacters)
        {
            return ProblemKind.PayloadTooLarge.Because(
                $"The query is longer than the limit of {Wording.Count(MaxCharacters, "character")}. Use the POST route."
            );
        }

        var faults = new Faults(limits.Violations);
        var fields = new SentFields(limits, faults);
        UrlEncoded.AddTo(fields, Encoding.UTF8.GetBytes(text), BodyEncoding.StrictUtf8);
        var data = FieldTree.Nest(fields.All, [], faults);
        return faults.Any ? faults.AsInvalidRequest() : data;
    }
}
