using System.Text.Json;
using FormState.Api.Validation.Paths;
using FormState.Api.Validation.Values;

namespace FormState.Api.Validation.Rules;

/// <summary>Rules on a size: a number's value, a list's count, a file's kilobytes or a text's code points.</summary>
internal static class SizeRules
{
    private static readonly ExactNumber[] SmallCounts = [.. Enumerable.Range(0, 1024).Select(count => ExactNumber.Of(count))];

    public static IEnumerable<Rule> All() =>
    [
        Bounded("size", "size", (least, _) => least == 0),
        Bounded("min", "min", (least, _) => least >= 0),
        Bounded("max", "max", (_, most) => most <= 0),
        Bounded("between", "min,max", (least, most) => least >= 0 && most <= 0),
        Compared("gt", order => order > 0),
        Compared("gte", order => order >= 0),
        Compared("lt", order => order < 0),
        Compared("lte", order => order <= 0),
    ];

    private static Rule Bounded(string name, string signature, Func<int, int, bool> accepts) => new(name, signature, arguments =>
    {
        var (first, last) = (arguments.Number(0), arguments.Number(arguments.Values.Length - 1));
        var single = arguments.Values.Length == 1;
        arguments.RequireOrder(first.CompareTo(last) <= 0);
        return field =>
        {
            var size = SizeOf(field.Value, field);
            var order = size.CompareTo(first);
            return accepts(order, single ? order : size.CompareTo(last)) || field.Fail($"{name}.{TypeOf(field)}");
        };
    });

    private static Rule Compared(string name, Func<int, bool> accepts) => new(name, "value", arguments =>
    {
        if (ExactNumber.Parse(arguments.Values[0]) is { } bound)
        {
            return field => (ExactNumber.In(field.Value) is { } number && accepts(number.CompareTo(bound))) || field.Fail($"{name}.numeric");
        }

        var path = arguments.Field(0);
        return field =>
        {
            var other = field.Resolve(path);
            var (mine, theirs) = (ExactNumber.In(field.Value), ExactNumber.In(other));
            if (mine is not null && theirs is not null)
            {
                return accepts(mine.Value.CompareTo(theirs.Value)) || field.Fail($"{name}.numeric", ("value", other!.AsText!));
            }

            if (other is null || other.IsNull || TypeClass(other) != TypeClass(field.Value))
            {
                return field.Fail($"{name}.field");
            }

            var size = SizeOf(other, field);
            return accepts(SizeOf(field.Value, field).CompareTo(size)) || field.Fail($"{name}.{TypeOf(field)}", ("value", size.ToString()));
        };
    });

    private static ExactNumber SizeOf(JsonData value, Field field)
    {
        if (field.Rules.Has(FieldTraits.Numeric) && ExactNumber.In(value) is { } number)
        {
            return number;
        }

        if (field.FileOf(value) is { } file)
        {
            return ExactNumber.Of(file.Size / 1024m);
        }

        var count = value is JsonScalar scalar ? scalar.CodePoints() : ((JsonContainer)value).Count;
        return count < SmallCounts.Length ? SmallCounts[count] : ExactNumber.Of(count);
    }

    private static string TypeOf(Field field) =>
        field.Rules.Has(FieldTraits.Numeric) ? "numeric"
        : field.Rules.Has(FieldTraits.File) ? "file"
        : field.Value is JsonContainer || field.Rules.Has(FieldTraits.Array | FieldTraits.Prunes) ? "array"
        : "string";

    private static JsonValueKind TypeClass(JsonData value) => value.Kind switch
    {
        JsonValueKind.Object => JsonValueKind.Array,
        JsonValueKind.False => JsonValueKind.True,
        var kind => kind,
    };
}
