using FormState.Core.Validation.Dates;
using FormState.Core.Validation.Paths;

namespace FormState.Core.Validation.Rules;

/// <summary>Whether a field passes a rule.</summary>
internal delegate bool Test(Field field);

internal enum RuleRole
{
    /// <summary>Skips absent and blank values.</summary>
    Ordinary,

    /// <summary>Always runs, and its failure ends the field.</summary>
    Implicit,

    /// <summary>Its failure is no error: it removes the field.</summary>
    Exclusion,

    /// <summary>Tests nothing, and only changes how other rules run.</summary>
    Marker,
}

/// <summary>A rule. Its message has its name in the catalogue.</summary>
/// <param name="Signature">
/// Its parameters, which also name its message's placeholders: "min,max". A last name may end in ? (optional),
/// + (one or more) or * (any number). "other" and "others" are fields.
/// </param>
/// <param name="Bind">Reads the parameters once, and gives the test that runs for each value.</param>
internal sealed record Rule(string Name, string Signature, Func<RuleArguments, Test> Bind)
{
    public Rule(string name, Test test)
        : this(name, "", _ => test) { }

    public RuleRole Role { get; init; }

    public FieldTraits Traits { get; init; }

    public RuleCost Cost { get; } = RuleCost.Of(Name);

    /// <summary>Its one parameter may hold commas.</summary>
    public bool TakesWholeText { get; init; }

    public string[] ParameterNames { get; } =
        Signature.TrimEnd('?', '+', '*').Split(',', StringSplitOptions.RemoveEmptyEntries);

    public int MinParameters => ParameterNames.Length - (Signature is [.., '?' or '*'] ? 1 : 0);

    public int MaxParameters => Signature is [.., '+' or '*'] ? int.MaxValue : ParameterNames.Length;

    /// <summary>A rule that passes strings alone.</summary>
    public static Rule ForStrings(string name, Func<string, bool> test) =>
        new(name, field => field.Value.AsString is { } text && test(text));
}

/// <summary>A rule with its parameters, at one path.</summary>
/// <param name="TypedName">The name as the caller spelt it.</param>
/// <param name="Source">Where the request has it.</param>
internal sealed record Check(
    Rule Rule,
    string TypedName,
    string[] Parameters,
    Test Test,
    PathPattern Path,
    string Source
)
{
    public FieldTraits Traits { get; init; }

    public DateFormat? DateFormat { get; init; }

    /// <summary>The parameters that name fields, by position.</summary>
    public IReadOnlyDictionary<int, PathPattern>? Fields { get; init; }
}
