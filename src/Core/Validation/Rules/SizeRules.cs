using System.Text.Json;
using FormState.Core.Validation.Paths;
using FormState.Core.Validation.Values;

namespace FormState.Core.Validation.Rules;

/// <summary>Rules on a size: a number's value, a list's count, a file's kilobytes or a text's code points.</summary>
internal static class SizeRules
{
    // Made ahead, so that a short text or list is measured without allocating.
    private static readonly ExactNumber[] SmallCounts =
    [
        .. Enumerable.Range(0, 1024).Select(count => ExactNumber.From(count)),
    ];

    public static IEnumerable<Rule> All() =>
        [
            new("size", "size", arguments => BindBound("size", arguments, order => order == 0)),
            new("min", "min", arguments => BindBound("min", arguments, order => order >= 0)),
            new("max", "max", arguments => BindBound("max", arguments, order => order <= 0)),
            new("between", "min,max", BindBetween),
            Comparison("gt", order => order > 0),
            Comparison("gte", order => order >= 0),
            Comparison("lt", order => order < 0),
            Comparison("lte", order => order <= 0),
        ];

    private static Test BindBound(string name, RuleArguments arguments, Func<int, bool> accepts)
    {
        var bound = arguments.Number(0);
        return field =>
            accepts(SizeOf(field.Value, field).CompareTo(bound)) || field.Fail($"{name}.{SizeKindOf(field)}");
    }

    private static Test BindBetween(RuleArguments arguments)
    {
        var min = arguments.Number(0);
        var max = arguments.Number(1);
        if (min.CompareTo(max) > 0)
        {
            arguments.RefuseOrder();
        }

        return field =>
        {
            var size = SizeOf(field.Value, field);
            var isBetween = size.CompareTo(min) >= 0 && size.CompareTo(max) <= 0;
            return isBetween || field.Fail($"between.{SizeKindOf(field)}");
        };
    }

    /// <summary>A rule whose parameter is a number, or else the name of another field.</summary>
    private static Rule Comparison(string name, Func<int, bool> accepts) =>
        new(name, "value", arguments =>
            ExactNumber.Parse(arguments.Values[0]) is { } bound
                ? CompareWithNumber(name, bound, accepts)
                : CompareWithField(name, arguments.Field(0), accepts)
        );

    private static Test CompareWithNumber(string name, ExactNumber bound, Func<int, bool> accepts) =>
        field =>
        {
            var passes = ExactNumber.From(field.Value) is { } number && accepts(number.CompareTo(bound));
            return passes || field.Fail($"{name}.numeric");
        };

    private static Test CompareWithField(string name, PathPattern path, Func<int, bool> accepts) =>
        field =>
        {
            var other = field.Resolve(path);
            if (other is null || other.IsNull)
            {
                return field.Fail($"{name}.field");
            }

            if (ExactNumber.From(field.Value) is { } own && ExactNumber.From(other) is { } bound)
            {
                return accepts(own.CompareTo(bound)) || field.Fail($"{name}.numeric", ("value", other.AsText ?? ""));
            }

            if (PhpTypeOf(other) != PhpTypeOf(field.Value))
            {
                return field.Fail($"{name}.field");
            }

            field.Run.Budget.Spend(4);
            var otherSize = SizeOf(other, field);
            return accepts(SizeOf(field.Value, field).CompareTo(otherSize))
                || field.Fail($"{name}.{SizeKindOf(field)}", ("value", otherSize.ToString()));
        };

    private static ExactNumber SizeOf(JsonData value, Field field)
    {
        if (field.Rules.Has(FieldTraits.Numeric) && ExactNumber.From(value) is { } number)
        {
            return number;
        }

        if (field.FindFile(value) is { } file)
        {
            return ExactNumber.From(file.Size / 1024m);
        }

        var count = value is JsonScalar scalar ? scalar.CountCodePoints() : ((JsonContainer)value).Count;
        return count < SmallCounts.Length ? SmallCounts[count] : ExactNumber.From(count);
    }

    /// <summary>The part of a message's key that says what was measured.</summary>
    private static string SizeKindOf(Field field)
    {
        if (field.Rules.Has(FieldTraits.Numeric))
        {
            return "numeric";
        }

        if (field.Rules.Has(FieldTraits.File))
        {
            return "file";
        }

        return field.Value is JsonContainer || field.Rules.Has(FieldTraits.Array | FieldTraits.Prunes)
            ? "array"
            : "string";
    }

    // PHP has one type for lists and objects, and one for true and false.
    private static JsonValueKind PhpTypeOf(JsonData value) =>
        value.Kind switch
        {
            JsonValueKind.Object => JsonValueKind.Array,
            JsonValueKind.False => JsonValueKind.True,
            _ => value.Kind,
        };
}
