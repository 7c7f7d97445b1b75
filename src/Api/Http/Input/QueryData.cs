using System.Text;
using FormState.Api.Http.Errors;

namespace FormState.Api.Http.Input;

/// <summary>A query string as JSON, so that it is read like a body.</summary>
internal static class QueryData
{
    public const int MostCharacters = 32 << 10;

    public static Result<JsonData> Read(QueryString query, Limits limits)
    {
        var text = query.HasValue ? query.Value![1..] : "";
        if (text.Length > MostCharacters)
        {
            return ErrorKind.PayloadTooLarge.Because($"The query is longer than the limit of {Wording.Count(MostCharacters, "character")}. Use the POST route.");
        }

        var faults = new Faults(limits.Violations);
        var tree = new FieldTree(limits, faults);
        UrlEncoded.AddTo(tree, Encoding.UTF8.GetBytes(text), BodyEncoding.StrictUtf8, faults);
        return faults.Any ? faults.AsInvalidRequest() : tree.Build();
    }
}
