using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using FormState.Contracts.Calendars;

namespace FormState.Core.Input.Converters;

/// <summary>
/// Writes what surrounds a grid's weeks, which took the serializer as long as the weeks themselves. A test holds the
/// output to the serializer's own.
/// </summary>
internal sealed class CalendarGridConverter(JsonTypeInfo<CalendarGrid> usual) : JsonConverter<CalendarGrid>
{
    // A locale's lists of names are the same objects in every grid, so each is serialized once.
    private readonly ConditionalWeakTable<object, byte[]> writtenNames = [];

    public override CalendarGrid? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        JsonSerializer.Deserialize(ref reader, usual);

    public override void Write(Utf8JsonWriter writer, CalendarGrid grid, JsonSerializerOptions options)
    {
        writer.WriteStartObject();
        writer.WriteString("locale"u8, grid.Locale);
        writer.WriteString("direction"u8, grid.Direction);
        writer.WriteNumber("startDay"u8, grid.StartDay);
        WriteDate(writer, "today"u8, grid.Today);
        WriteSelection(writer, grid.Selection);
        WriteNames(writer, "weekdays"u8, grid.Weekdays);
        writer.WriteStartArray("months"u8);
        foreach (var month in grid.Months)
        {
            WriteMonthGrid(writer, month);
        }

        writer.WriteEndArray();
        WriteNavigation(writer, grid.Navigation);
        WriteInputs(writer, "inputs"u8, grid.Inputs);
        writer.WriteString("inputHint"u8, grid.InputHint);
        WriteInputs(writer, "displays"u8, grid.Displays);
        writer.WriteEndObject();
    }

    private static void WriteSelection(Utf8JsonWriter writer, CalendarSelection selection)
    {
        writer.WriteStartObject("selection"u8);
        WriteDate(writer, "date"u8, selection.Date);
        if (selection.Dates is { } dates)
        {
            writer.WritePropertyName("dates"u8);
            JsonSerializer.Serialize(writer, dates, JsonFormats.Plain<IReadOnlyList<LocalDate>>());
        }

        WriteDate(writer, "start"u8, selection.Start);
        WriteDate(writer, "end"u8, selection.End);
        writer.WriteEndObject();
    }

    private static void WriteInputs(Utf8JsonWriter writer, ReadOnlySpan<byte> member, CalendarInputs inputs)
    {
        writer.WriteStartObject(member);
        WriteText(writer, "date"u8, inputs.Date);
        WriteText(writer, "start"u8, inputs.Start);
        WriteText(writer, "end"u8, inputs.End);
        writer.WriteEndObject();
    }

    private static void WriteText(Utf8JsonWriter writer, ReadOnlySpan<byte> member, string? text)
    {
        if (text is not null)
        {
            writer.WriteString(member, text);
        }
    }

    private static void WriteDate(Utf8JsonWriter writer, ReadOnlySpan<byte> member, LocalDate? date)
    {
        if (date is null)
        {
            return;
        }

        Span<byte> text = stackalloc byte[IsoDate.Length];
        IsoDate.Write(date.Value, text);
        writer.WriteString(member, text);
    }

    private static void WriteMonth(Utf8JsonWriter writer, ReadOnlySpan<byte> member, YearMonth? month)
    {
        if (month is null)
        {
            return;
        }

        Span<byte> firstDay = stackalloc byte[IsoDate.Length];
        IsoDate.Write(month.Value.OnDayOfMonth(1), firstDay);
        writer.WriteString(member, firstDay[.."YYYY-MM".Length]);
    }

    private static void WriteMonthGrid(Utf8JsonWriter writer, CalendarMonth month)
    {
        writer.WriteStartObject();
        WriteMonth(writer, "month"u8, month.Month);
        writer.WriteString("name"u8, month.Name);
        writer.WriteString("label"u8, month.Label);
        writer.WriteStartArray("weeks"u8);
        foreach (var week in month.Weeks)
        {
            CalendarWeekWriter.Write(writer, week);
        }

        writer.WriteEndArray();
        writer.WriteEndObject();
    }

    private void WriteNavigation(Utf8JsonWriter writer, CalendarNavigation navigation)
    {
        writer.WriteStartObject("navigation"u8);
        WriteMonth(writer, "previous"u8, navigation.Previous);
        WriteMonth(writer, "next"u8, navigation.Next);
        WriteNames(writer, "months"u8, navigation.Months);
        writer.WriteStartArray("years"u8);
        foreach (var year in navigation.Years)
        {
            writer.WriteNumberValue(year);
        }

        writer.WriteEndArray();
        writer.WriteEndObject();
    }

    private void WriteNames<T>(Utf8JsonWriter writer, ReadOnlySpan<byte> member, IReadOnlyList<T> names)
    {
        var json = writtenNames.GetOrAdd(names, static list =>
            JsonSerializer.SerializeToUtf8Bytes(list, JsonFormats.Plain<IReadOnlyList<T>>())
        );
        writer.WritePropertyName(member);
        writer.WriteRawValue(json, skipInputValidation: true);
    }
}
