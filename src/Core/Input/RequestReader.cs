using System.Diagnostics;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using FluentValidation;
using FluentValidation.Results;
using FormState.Core.Budgets;
using FormState.Core.Errors;

namespace FormState.Core.Input;

/// <summary>
/// Reads and validates one request type. Clean JSON takes the source-generated path alone;
/// anything else is rewritten to the clean form first, which also finds every faulty member.
/// </summary>
internal sealed class RequestReader<T>(Limits limits, IValidator<T>? validator = null)
    where T : class
{
    private readonly JsonTypeInfo<T> strictFormat = JsonFormats.ForRequests<T>(limits);

    public Result<T> ReadBody(ReadOnlyMemory<byte> body, Encoding declared)
    {
        var utf8 = BodyEncoding.ToUtf8(body, declared);
        return utf8.Failed ? utf8.Problem : ReadJson(utf8.Value.Span);
    }

    public Result<T> ReadJson(ReadOnlySpan<byte> utf8)
    {
        JsonWeight.Charge(utf8);
        if (ReadCleanJson(utf8) is { } request)
        {
            return Validate(request, new Faults(limits.Violations));
        }

        var data = JsonText.Parse(utf8, limits);
        return data.Failed ? data.Problem : Normalize(data.Value, fromQuery: false);
    }

    /// <param name="query">The query without its question mark.</param>
    public Result<T> ReadQuery(string query)
    {
        var data = QueryData.Read(query, limits);
        return data.Failed ? data.Problem : Normalize(data.Value, fromQuery: true);
    }

    private static T Deserialize(JsonData clean)
    {
        using var buffer = new PooledBuffer(4096);
        using (var writer = new Utf8JsonWriter(buffer, JsonFormats.WriterOptions))
        {
            clean.WriteTo(writer);
        }

        JsonWeight.Charge(buffer.Written.Span);
        return JsonSerializer.Deserialize(buffer.Written.Span, JsonFormats.Plain<T>())
            ?? throw new UnreachableException("The clean form of a record is an object.");
    }

    /// <summary>Whether two paths are the same, or one lies inside the other.</summary>
    private static bool Overlap(string one, string other) => IsWithin(one, other) || IsWithin(other, one);

    private static bool IsWithin(string inner, string outer) =>
        inner.StartsWith(outer, StringComparison.Ordinal)
        && (inner.Length == outer.Length || inner[outer.Length] == '.');

    private T? ReadCleanJson(ReadOnlySpan<byte> utf8)
    {
        try
        {
            return JsonSerializer.Deserialize(utf8, strictFormat);
        }
        catch (JsonException)
        {
            Work.Spend(Work.ExceptionSteps + (utf8.Length / 2));
            return null;
        }
    }

    private Result<T> Normalize(JsonData data, bool fromQuery)
    {
        var faults = new Faults(limits.Violations);
        var clean = new JsonNormalizer(faults, fromQuery).Normalize(data, typeof(T));
        if (clean is null || faults.Truncated)
        {
            return faults.AsInvalidRequest();
        }

        return Validate(Deserialize(clean), faults);
    }

    /// <param name="faults">Holds the members that could not be read.</param>
    private Result<T> Validate(T request, Faults faults)
    {
        var failures = validator?.Validate(request).Errors ?? [];
        if (failures.Count == 0 && !faults.Any)
        {
            return request;
        }

        // An unreadable member was left out, so the validator's word on it would only mislead.
        var leftOut = faults
            .Violations.Where(violation => violation.Rule != "unknown")
            .Select(violation => violation.Path)
            .ToList();
        bool Misleads(ValidationFailure failure)
        {
            var failedPath = failure.WirePath();
            Work.Spend(leftOut.Count);
            return leftOut.Exists(path => Overlap(path, failedPath) || DependsOn.Follows(failure, path));
        }

        faults.AddFailures(failures.Where(failure => !Misleads(failure)));
        return faults.AsInvalidRequest();
    }
}
