using System.Collections;
using System.Globalization;
using System.Text.Json.Serialization.Metadata;
using FormState.Contracts.Validation;
using FormState.Core.Budgets;
using FormState.Core.Errors;

namespace FormState.Core.Input;

/// <summary>
/// Finds what a record that was built in code can hold, but one that was read from JSON can't: a null entry, an enum
/// value without a name, a date outside the years 0001 to 9999, half of a character, or nesting past the limit.
/// Validators and logic rely on there being none.
/// </summary>
internal sealed class RecordCheck
{
    private const string BrokenText = "This text holds half of a character (a lone surrogate).";

    private readonly Limits limits;
    private readonly Faults faults;
    private readonly List<string> path = [];

    // A record that holds itself in two places would otherwise be walked for ever.
    private bool tooDeep;

    private long bytes;

    private RecordCheck(Limits limits, Faults faults)
    {
        this.limits = limits;
        this.faults = faults;
    }

    /// <summary>It also raises the budget by about the size that the record would have as JSON.</summary>
    public static void Run(object request, Limits limits, Faults faults) =>
        new RecordCheck(limits, faults).Visit(request, request.GetType());

    private static bool IsWellFormed(ReadOnlySpan<char> text)
    {
        while (text.ContainsAnyInRange('\ud800', '\udfff'))
        {
            text = text[text.IndexOfAnyInRange('\ud800', '\udfff')..];
            if (text.Length < 2 || !char.IsSurrogatePair(text[0], text[1]))
            {
                return false;
            }

            text = text[2..];
        }

        return true;
    }

    private static string? FindFault(object value) =>
        value switch
        {
            string text when !IsWellFormed(text) => BrokenText,
            Enum choice when !Enum.IsDefined(choice.GetType(), choice) =>
                $"Send one of {string.Join(", ", WireNames.All(choice.GetType()))}.",
            LocalDate date when !IsoDate.IsInRange(date) =>
                "Send a date of the ISO calendar in the years 0001 to 9999.",
            YearMonth month when !IsoDate.IsInRange(month) =>
                "Send a month of the ISO calendar in the years 0001 to 9999.",
            Instant instant when !IsoDate.IsInRange(instant) => "Send an instant in the years 0001 to 9999.",
            _ => null,
        };

    private void Visit(object value, Type declared)
    {
        if (value is JsonData data)
        {
            VisitJson(data);
            return;
        }

        if (value is RuleList rules)
        {
            VisitList(rules, typeof(string));
            return;
        }

        switch (JsonFormats.Options.GetTypeInfo(declared))
        {
            case { Kind: JsonTypeInfoKind.Object } record when value is not ValueType:
                VisitRecord(value, record);
                break;
            case { Kind: JsonTypeInfoKind.Enumerable, ElementType: { } entryType }:
                VisitList((IEnumerable)value, entryType);
                break;
            case { Kind: JsonTypeInfoKind.Dictionary, ElementType: { } entryType }:
                VisitDictionary((IEnumerable)value, entryType);
                break;
            default:
                Report(FindFault(value));
                break;
        }
    }

    private void VisitRecord(object record, JsonTypeInfo type)
    {
        foreach (var member in type.Properties)
        {
            if (member.Get?.Invoke(record) is { } value)
            {
                VisitChild(member.Name, value, member.PropertyType);
            }
        }
    }

    private void VisitList(IEnumerable entries, Type entryType)
    {
        foreach (var (index, entry) in entries.Cast<object?>().Index())
        {
            VisitChild(index.ToString(CultureInfo.InvariantCulture), entry, entryType);
        }
    }

    // A read-only dictionary need not be an IDictionary, so its pairs are read by reflection.
    private void VisitDictionary(IEnumerable pairs, Type entryType)
    {
        foreach (var pair in pairs)
        {
            var key = pair.GetType().GetProperty("Key")?.GetValue(pair) as string;
            var entry = pair.GetType().GetProperty("Value")?.GetValue(pair);
            VisitChild(key ?? "", entry, entryType);
        }
    }

    private void VisitJson(JsonData data)
    {
        if (data is JsonContainer container)
        {
            for (var index = 0; index < container.Count; index++)
            {
                VisitChild(container.KeyAt(index), container[index], typeof(JsonData));
            }
        }
        else if (data is JsonScalar { Undecoded.IsEmpty: true } scalar)
        {
            Report(FindFault(scalar.Text));
        }
    }

    private void VisitChild(string key, object? value, Type declared)
    {
        if (tooDeep || faults.Truncated)
        {
            return;
        }

        Count(key, value);
        if (!IsWellFormed(key))
        {
            Report(BrokenText);
            return;
        }

        path.Add(key);
        if (path.Count > limits.Depth)
        {
            tooDeep = true;
            Report($"This nests deeper than the limit of {Wording.Count(limits.Depth, "level")}.");
        }
        else if (value is null)
        {
            Report("Send a value in place of null.");
        }
        else
        {
            Visit(value, declared);
        }

        path.RemoveAt(path.Count - 1);
    }

    // A record can hold one large part many times over, so it earns no more than the largest body would.
    private void Count(string key, object? value)
    {
        var valueSize = value switch
        {
            string text => text.Length,
            JsonScalar scalar => scalar.ByteSize,
            LocalDate => IsoDate.Length,
            _ => 1,
        };
        var size = key.Length + valueSize + 3L;
        Work.Allow(Math.Clamp(limits.BodyBytes - bytes, 0, size));
        Work.Spend(4 + (size / 8));
        bytes += size;
    }

    private void Report(string? fault)
    {
        if (fault is not null)
        {
            faults.Add(path, "type", [], fault);
        }
    }
}
