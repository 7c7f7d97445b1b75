using System.Globalization;
using FormState.Api.Http.Errors;
using FormState.Api.Validation.Dates;
using FormState.Api.Validation.Paths;
using FormState.Api.Validation.Values;

namespace FormState.Api.Validation.Rules;

/// <summary>A rule's parameters while it is bound. Reading a bad one notes the error and gives a harmless value.</summary>
internal sealed class RuleArguments(string[] values, PathPattern path, Func<string, PathPattern?> findField, DateFormat? fieldFormat)
{
    private const int MostNumberLength = 200;

    public string[] Values { get; } = values;

    /// <summary>The path that the rule is on.</summary>
    public PathPattern Path { get; } = path;

    /// <summary>The format of the field's date_format rule.</summary>
    public DateFormat? FieldFormat { get; } = fieldFormat;

    public string? Error { get; private set; }

    public Dictionary<int, PathPattern>? Fields { get; private set; }

    public FieldTraits Traits { get; set; }

    public DateFormat? DateFormat { get; set; }

    public Test Refuse(string error)
    {
        Error ??= error;
        return _ => false;
    }

    public ExactNumber Number(int index)
    {
        var number = Values[index].Length <= MostNumberLength ? ExactNumber.Parse(Values[index]) : null;
        return Require(number is not null, index, "a number") ? number!.Value : default;
    }

    public int Count(int index) =>
        Require(int.TryParse(Values[index].Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out var count), index, "a whole number of 0 or more") ? count : 0;

    public (int Least, int Most) CountRange()
    {
        var (least, most) = (Count(0), Count(Values.Length - 1));
        RequireOrder(least <= most);
        return (least, most);
    }

    public void RequireOrder(bool holds) => Error ??= holds ? null : "Give the smaller number first.";

    public PathPattern Field(int index)
    {
        var field = Values[index].Length == 0 ? null : findField(Values[index]);
        return Require(field is not null, index, "a field's path") ? (Fields ??= [])[index] = field! : Path;
    }

    public PathPattern[] AllFields() => [.. Enumerable.Range(0, Values.Length).Select(Field)];

    /// <summary>Checks that every parameter is one of these options.</summary>
    public HashSet<string> Options(params string[] known)
    {
        HashSet<string> given = [.. Values.Select(value => value.Trim())];
        if (given.FirstOrDefault(option => !known.Contains(option)) is { } unknown)
        {
            Refuse($"{Wording.Quote(unknown)} is not an option of this rule. {Wording.Suggest(unknown, known)}");
        }

        return given;
    }

    public bool Option(string name) => Options(name).Contains(name);

    private bool Require(bool holds, int index, string what)
    {
        Error ??= holds ? null : $"{Wording.Quote(Values[index])} is not {what}.";
        return holds;
    }
}
