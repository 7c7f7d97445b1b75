using System.Globalization;
using System.Text.Json;
using FormState.Api.Http.Errors;

namespace FormState.Api.Http.Input;

/// <summary>Parses JSON as people write it, or says where it is broken.</summary>
internal static class JsonText
{
    public const string BrokenTextMessage = "This text holds half of a character (a lone surrogate). Type it again.";

    public static Result<JsonData> Parse(ReadOnlySpan<byte> utf8, Limits limits)
    {
        if (utf8.Trim(" \t\r\n"u8).IsEmpty)
        {
            return ErrorKind.MalformedBody.Because("The body is empty. Send a JSON object.");
        }

        var options = new JsonReaderOptions { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true, MaxDepth = limits.Depth };
        try
        {
            return JsonData.Parse(utf8, options);
        }
        catch (JsonException)
        {
            return new Diagnosis(limits).Explain(utf8, options);
        }
    }

    /// <summary>A second, slower read that keeps track of where it is.</summary>
    private sealed class Diagnosis(Limits limits)
    {
        private readonly Faults faults = new(limits.Violations);
        private readonly List<string> path = [];

        public Problem Explain(ReadOnlySpan<byte> utf8, JsonReaderOptions options)
        {
            var reader = new Utf8JsonReader(utf8, options);
            try
            {
                reader.Read();
                Visit(ref reader);
                reader.Read();
            }
            catch (JsonException broken)
            {
                var where = string.Create(CultureInfo.InvariantCulture, $"line {broken.LineNumber + 1}, column {broken.BytePositionInLine + 1}");
                return ErrorKind.MalformedBody.Because(broken.Message.Contains("depth", StringComparison.Ordinal) && path.Count >= limits.Depth - 1
                    ? $"The JSON nests deeper than the limit of {Wording.Count(limits.Depth, "level")} at {where}."
                    : $"The body is not valid JSON at {where}{(path.Count > 0 ? $", in {Wording.Quote(string.Join('.', path))}" : "")}.{Hint(utf8)}");
            }

            return faults.Violations.Any(violation => violation.Rule == "encoding")
                ? faults.As(ErrorKind.MalformedBody, "The JSON has a string that is not valid Unicode; errors says where.")
                : faults.AsInvalidRequest();
        }

        private static string Hint(ReadOnlySpan<byte> utf8) =>
            utf8.Contains((byte)0) ? " It holds NUL bytes: UTF-16 needs a byte-order mark or a charset."
            : utf8.IndexOf("\u201c"u8) >= 0 || utf8.StartsWith("'"u8) || utf8.IndexOf("{'"u8) >= 0 ? " Names and strings need straight double quotes."
            : "";

        private void Visit(ref Utf8JsonReader reader)
        {
            if (reader.TokenType == JsonTokenType.String)
            {
                ReadText(ref reader);
            }
            else if (reader.TokenType is JsonTokenType.StartArray or JsonTokenType.StartObject)
            {
                HashSet<string>? keys = null;
                for (var index = 0; reader.Read() && reader.TokenType is not (JsonTokenType.EndArray or JsonTokenType.EndObject); index++)
                {
                    var named = reader.TokenType == JsonTokenType.PropertyName;
                    path.Add(named ? ReadText(ref reader) : index.ToString(CultureInfo.InvariantCulture));
                    if (named && reader.Read() && !(keys ??= []).Add(path[^1]))
                    {
                        faults.Add(path, "duplicate", [], "This key is given twice. Keep one.");
                    }

                    Visit(ref reader);
                    path.RemoveAt(path.Count - 1);
                }
            }
        }

        private string ReadText(ref Utf8JsonReader reader)
        {
            try
            {
                return faults.Truncated ? "" : reader.GetString()!;
            }
            catch (InvalidOperationException)
            {
                faults.Add(path, "encoding", [], BrokenTextMessage);
                return "\ufffd";
            }
        }
    }
}
