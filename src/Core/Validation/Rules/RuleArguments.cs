using System.Globalization;
using FormState.Core.Errors;
using FormState.Core.Validation.Dates;
using FormState.Core.Validation.Paths;
using FormState.Core.Validation.Values;

namespace FormState.Core.Validation.Rules;

/// <summary>
/// A rule's parameters while it is bound. Reading a bad one notes the error and gives a harmless value.
/// </summary>
internal sealed class RuleArguments(
    string[] values,
    PathPattern path,
    Func<string, PathPattern?> findField,
    DateFormat? fieldFormat
)
{
    private const int MaxNumberLength = 200;

    public string[] Values { get; } = values;

    /// <summary>The path that the rule is on.</summary>
    public PathPattern Path { get; } = path;

    /// <summary>The format of the field's date_format rule.</summary>
    public DateFormat? FieldFormat { get; } = fieldFormat;

    public string? Error { get; private set; }

    public Dictionary<int, PathPattern>? Fields { get; private set; }

    /// <summary>A parameter that is an error unless the rules or the data have a field of its name.</summary>
    public (PathPattern Path, string Error)? Doubt { get; private set; }

    public FieldTraits Traits { get; set; }

    public DateFormat? DateFormat { get; set; }

    /// <summary>Notes the rule's first error. The test that it gives is never run, since the rule is dropped.</summary>
    public Test Refuse(string error)
    {
        Error ??= error;
        return _ => false;
    }

    public ExactNumber Number(int index)
    {
        var number = Values[index].Length <= MaxNumberLength ? ExactNumber.Parse(Values[index]) : null;
        if (number is null)
        {
            RefuseParameter(index, "a number");
        }

        return number ?? default;
    }

    public int Count(int index)
    {
        if (!int.TryParse(Values[index].Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out var count))
        {
            RefuseParameter(index, "a whole number of 0 or more");
        }

        return count;
    }

    /// <summary>The first and the last parameter, which are the same where there is one.</summary>
    public (int Min, int Max) CountRange()
    {
        var min = Count(0);
        var max = Count(Values.Length - 1);
        if (min > max)
        {
            RefuseOrder();
        }

        return (min, max);
    }

    public void RefuseOrder() => Refuse("Give the smaller number first.");

    public PathPattern? FindField(int index) => Values[index].Length == 0 ? null : findField(Values[index]);

    public PathPattern DoubtfulField(int index, string error)
    {
        if (FindField(index) is null)
        {
            Refuse(error);
        }

        var field = Field(index);
        Doubt = (field, error);
        return field;
    }

    public PathPattern Field(int index)
    {
        var field = FindField(index);
        if (field is null)
        {
            RefuseParameter(index, "a field's path");
            return Path;
        }

        Fields ??= [];
        Fields[index] = field;
        return field;
    }

    public HashSet<string> CaseInsensitiveSet() =>
        new(Values.Select(value => value.Trim()), StringComparer.OrdinalIgnoreCase);

    public PathPattern[] AllFields() => [.. Enumerable.Range(0, Values.Length).Select(Field)];

    /// <summary>Checks that every parameter is one of these options.</summary>
    public HashSet<string> Options(params string[] known)
    {
        HashSet<string> given = [.. Values.Select(value => value.Trim())];
        if (given.FirstOrDefault(option => !known.Contains(option)) is { } unknown)
        {
            Refuse(Suggestions.AddTo($"{Wording.Quote(unknown)} is not an option of this rule.", unknown, known));
        }

        return given;
    }

    public bool Option(string name) => Options(name).Contains(name);

    private void RefuseParameter(int index, string expected) =>
        Refuse($"{Wording.Quote(Values[index])} is not {expected}.");
}
