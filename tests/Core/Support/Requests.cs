using FormState.Core.Input;
using NodaTime.Testing;
using NodaTime.Text;

namespace FormState.Core.Tests.Support;

/// <summary>Requests written as JSON, which keeps the rows of a table short, and ways to read the results.</summary>
public static class Requests
{
    /// <summary>A Wednesday.</summary>
    public static readonly Instant Now = Instant.FromUtc(2026, 4, 15, 10, 0);

    public static FormEngine Engine { get; } = EngineWith(new Limits());

    public static FormEngine EngineWith(Limits limits) =>
        new(new FormEngineOptions { Clock = new FakeClock(Now), Limits = limits });

    /// <summary>A record from the members of a JSON object. A member that the record lacks fails the test.</summary>
    public static T Read<T>(string members) => JsonFormats.Deserialize<T>($"{{{members}}}");

    public static T ReadMutation<T>(string state, string operations) =>
        Read<T>($$""" "state":{{{state}}},"operations":[{{operations}}] """);

    public static LocalDate Date(string text) => LocalDatePattern.Iso.Parse(text).Value;

    /// <summary>The value of a result that must be a success.</summary>
    public static T Ok<T>(this Result<T> result)
    {
        Assert.False(result.Failed, result.Problem?.Message);
        return result.Value;
    }

    /// <summary>A success as the server would send it, read as <see cref="JsonNodes.At"/> does.</summary>
    public static string At<T>(this Result<T> result, string path) =>
        JsonNode.Parse(JsonFormats.Serialize(result.Ok())).At(path);

    /// <summary>Asserts that the request is refused for exactly this one fault.</summary>
    public static void IsInvalidAt<T>(this Result<T> result, string path, string messagePart = "")
    {
        Assert.Equal(ProblemKind.InvalidRequest, result.Problem?.Kind);
        var violation = Assert.Single(result.Problem.Violations);
        Assert.Equal(path, violation.Path);
        Assert.NotEmpty(violation.Message);
        Assert.Contains(messagePart, violation.Message);
    }

    /// <summary>"path rule" for each violation of the data, joined by commas. Empty for a success.</summary>
    public static string Violations<T>(this Result<T> result)
    {
        Assert.True(!result.Failed || result.Problem.Kind == ProblemKind.ValidationFailed, result.Problem?.Message);
        return string.Join(
            ", ",
            result.Problem?.Violations.Select(violation => $"{violation.Path} {violation.Rule}") ?? []
        );
    }
}
