using System.Text.Json;
using FormState.Core.Budgets;

namespace FormState.Core.Input;

/// <summary>Parses JSON as people write it, or says where it is broken.</summary>
internal static class JsonText
{
    public static Result<JsonData> Parse(ReadOnlySpan<byte> utf8, Limits limits)
    {
        if (utf8.Trim(" \t\r\n"u8).IsEmpty)
        {
            return ProblemKind.MalformedBody.Because("The body is empty. Send a JSON object.");
        }

        var options = new JsonReaderOptions
        {
            CommentHandling = JsonCommentHandling.Skip,
            AllowTrailingCommas = true,
            MaxDepth = limits.Depth,
        };
        try
        {
            return JsonData.Parse(utf8, options);
        }
        catch (JsonException)
        {
            Work.Spend((2 * Work.ExceptionSteps) + utf8.Length);
            return new JsonDiagnosis(limits).Explain(utf8, options);
        }
    }
}
