using FormState.Api.Storage;
using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Forms.Values;
using FormState.Core.Input;

namespace FormState.Api.Forms.Submissions;

/// <summary>The keys that make a repeated submission count once.</summary>
internal static class IdempotencyKeys
{
    public const string Header = "Idempotency-Key";

    /// <summary>For a plain HTML form, which can't set a header.</summary>
    public const string Field = "_idempotencyKey";

    private const int MaxLength = 255;

    public static readonly Duration Lifetime = Duration.FromHours(24);

    /// <summary>The request's key. Empty where it has none.</summary>
    public static Result<string> Read(HttpRequest request, SentForm sent)
    {
        var header = Unquote(request.Headers[Header].ToString().Trim());
        if (header.Length > 0)
        {
            return header.Length <= MaxLength ? header : Unusable(Header);
        }

        if (sent.Find(Field) is not { IsNull: false } field)
        {
            return "";
        }

        return field.AsText?.Trim() is { Length: <= MaxLength } key ? key : Unusable(Field);
    }

    /// <summary>The same for every spelling of the same fields, with files standing as their content.</summary>
    public static string HashPayload(FormReading reading, SentForm sent)
    {
        var values = WithFileHashes(reading.ToStored(), sent);
        Work.Spend(values.ByteSize / 4);
        return Secrets.Hash(JsonMerge.Sorted(values).ToString());
    }

    private static JsonData WithFileHashes(JsonData data, SentForm sent)
    {
        if (data is JsonContainer container)
        {
            // Sorting the copy afterwards is paid for here too.
            Work.SpendOnEach(container.Count + 2, steps: 6, bytes: 32);
            return container.Map(entry => WithFileHashes(entry, sent));
        }

        return sent.Uploads.TryGetValue(data.AsString ?? "", out var upload) ? JsonData.Of(upload.Hash) : data;
    }

    private static string Unquote(string text) => text is ['"', .. var quoted, '"'] ? quoted : text;

    private static Problem Unusable(string name) =>
        Problem.Invalid(name, $"Send one text of up to {Wording.Count(MaxLength, "character")}.");
}
