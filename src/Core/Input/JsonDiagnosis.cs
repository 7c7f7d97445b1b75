using System.Globalization;
using System.Text.Json;
using FormState.Core.Errors;

namespace FormState.Core.Input;

/// <summary>
/// A second, slower read of JSON that failed to parse. It keeps track of where it is, to name the cause.
/// </summary>
internal sealed class JsonDiagnosis(Limits limits)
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
            // The reader objects to anything that follows the value.
            reader.Read();
        }
        catch (JsonException broken)
        {
            return ProblemKind.MalformedBody.Because(DescribeSyntaxError(broken, utf8));
        }

        if (faults.Violations.Any(violation => violation.Rule == "encoding"))
        {
            return faults.As(
                ProblemKind.MalformedBody,
                "The JSON has a string that is not valid Unicode; errors says where."
            );
        }

        return faults.AsInvalidRequest();
    }

    private static string Hint(ReadOnlySpan<byte> utf8)
    {
        if (utf8.Contains((byte)0))
        {
            return " It holds NUL bytes: UTF-16 needs a byte-order mark or a charset.";
        }

        var hasCurlyQuotes = utf8.IndexOf("\u201c"u8) >= 0;
        var hasSingleQuotes = utf8.StartsWith("'"u8) || utf8.IndexOf("{'"u8) >= 0;
        return hasCurlyQuotes || hasSingleQuotes ? " Names and strings need straight double quotes." : "";
    }

    private string DescribeSyntaxError(JsonException broken, ReadOnlySpan<byte> utf8)
    {
        var position = FormattableString.Invariant(
            $"line {broken.LineNumber + 1}, column {broken.BytePositionInLine + 1}"
        );

        // In a trimmed app the message is only its key, such as ObjectDepthTooLarge.
        if (broken.Message.Contains("depth", StringComparison.OrdinalIgnoreCase) && path.Count >= limits.Depth - 1)
        {
            return $"The JSON nests deeper than the limit of {Wording.Count(limits.Depth, "level")} at {position}.";
        }

        var member = path.Count > 0 ? $", in {Wording.Quote(string.Join('.', path))}" : "";
        return $"The body is not valid JSON at {position}{member}.{Hint(utf8)}";
    }

    private void Visit(ref Utf8JsonReader reader)
    {
        switch (reader.TokenType)
        {
            case JsonTokenType.String:
                ReadText(ref reader);
                break;
            case JsonTokenType.StartArray:
                VisitList(ref reader);
                break;
            case JsonTokenType.StartObject:
                VisitObject(ref reader);
                break;
        }
    }

    private void VisitList(ref Utf8JsonReader reader)
    {
        for (var index = 0; reader.Read() && reader.TokenType != JsonTokenType.EndArray; index++)
        {
            path.Add(index.ToString(CultureInfo.InvariantCulture));
            Visit(ref reader);
            path.RemoveAt(path.Count - 1);
        }
    }

    private void VisitObject(ref Utf8JsonReader reader)
    {
        var keys = new HashSet<string>();
        while (reader.Read() && reader.TokenType != JsonTokenType.EndObject)
        {
            var key = ReadText(ref reader);
            path.Add(key);
            reader.Read();
            if (!keys.Add(key))
            {
                faults.Add(path, "duplicate", [], "This key is given twice. Keep one.");
            }

            Visit(ref reader);
            path.RemoveAt(path.Count - 1);
        }
    }

    private string ReadText(ref Utf8JsonReader reader)
    {
        if (faults.Truncated)
        {
            return "";
        }

        try
        {
            return reader.GetString() ?? "";
        }
        catch (InvalidOperationException)
        {
            faults.Add(path, "encoding", [], "This text holds half of a character (a lone surrogate). Type it again.");
            return "\ufffd";
        }
    }
}
