using FormState.Core.Budgets;

namespace FormState.Core.Errors;

/// <summary>Collects violations, up to a number and a size that keep the reply small.</summary>
internal sealed class Faults(int maxCount)
{
    private const int MaxCharacters = 1 << 20;

    // A path holds keys as they were sent, and its HTML id may be six times as long.
    private const int MaxSegmentLength = 1_000;
    private const int MaxSegments = 300;
    private readonly List<Violation> violations = [];
    private long characters;

    public IReadOnlyList<Violation> Violations => violations;

    public bool Any => violations.Count > 0;

    /// <summary>A fault was left out, so looking for more is wasted work.</summary>
    public bool Truncated { get; private set; }

    public Faults Add(string path, string message, string rule = "invalid") =>
        Add(path.Split('.', MaxSegments), rule, [], message);

    public Faults Add(
        IReadOnlyList<string> segments,
        string rule,
        IReadOnlyList<string> parameters,
        string message,
        string? label = null,
        string? hint = null
    )
    {
        if (violations.Count >= maxCount || characters > MaxCharacters)
        {
            Truncated = true;
            return this;
        }

        segments = [.. segments.Select(segment => Wording.Shorten(segment, MaxSegmentLength))];
        var inputId = FieldNames.InputId(segments);
        label ??= FieldNames.Label(segments);
        violations.Add(
            new Violation
            {
                Path = string.Join('.', segments),
                Rule = rule,
                Params = parameters,
                Message = message,
                Hint = hint ?? message,
                Label = label,
                HtmlName = FieldNames.HtmlName(segments),
                InputId = inputId,
                ErrorId = FieldNames.ErrorId(inputId),
            }
        );
        var size =
            inputId.Length
            + message.Length
            + (hint ?? message).Length
            + label.Length
            + parameters.Sum(parameter => parameter.Length + 3L);
        characters += size;
        Work.Spend(30 + (4 * segments.Count) + parameters.Count);
        return this;
    }

    public void AddUnder(string prefix, Problem problem)
    {
        foreach (var violation in problem.Violations)
        {
            Add(FieldNames.Join(prefix, violation.Path), violation.Message, violation.Rule);
        }
    }

    public Problem AsInvalidRequest()
    {
        if (violations.Count != 1 || Truncated)
        {
            return As(ProblemKind.InvalidRequest, $"Correct the {FieldCount("member")} named in errors.");
        }

        var only = violations[0];
        var message = only.Path.Length == 0 ? only.Message : $"{Wording.Shorten(only.Path)}: {only.Message}";
        return As(ProblemKind.InvalidRequest, message);
    }

    public Problem AsValidationFailure() =>
        As(ProblemKind.ValidationFailed, $"Check the {FieldCount("field")} marked below.");

    public Problem As(ProblemKind kind, string message) =>
        new(kind, message) { Violations = violations, Truncated = Truncated };

    private string FieldCount(string noun) =>
        Wording.Count(violations.DistinctBy(violation => violation.Path).Count(), noun);
}
