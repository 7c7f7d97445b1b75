using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;
using FormState.Contracts.Calendars;

namespace FormState.Core.Input.Converters;

/// <summary>
/// Writes a grid's row as raw bytes. The serializer would spend most of a grid's time finding that each cell's
/// 13 flags are false. A test holds the output to the serializer's own.
/// </summary>
internal static class CalendarWeekWriter
{
    // Seven cells with every flag, and with this many characters of three bytes each, fit into the buffer.
    private const int MaxTextInCell = 200;
    private const int BufferBytes = 8 << 10;

    [SkipLocalsInit]
    public static void Write(Utf8JsonWriter writer, CalendarWeek week)
    {
        if (week.Days is not CalendarDay[] { Length: 7 } days || !Array.TrueForAll(days, HasShortPlainTexts))
        {
            JsonSerializer.Serialize(writer, week, JsonFormats.Plain<CalendarWeek>());
            return;
        }

        var json = new Builder(stackalloc byte[BufferBytes]);
        json.Add("{\"isoWeek\":"u8);
        json.Add(week.IsoWeek);
        json.Add(",\"isoYear\":"u8);
        json.Add(week.IsoYear);
        json.Add(",\"days\":["u8);
        for (var column = 0; column < days.Length; column++)
        {
            json.Add(","u8, column > 0);
            AddDay(ref json, days[column]);
        }

        json.Add("]}"u8);
        writer.WriteRawValue(json.Written, skipInputValidation: true);
    }

    private static bool HasShortPlainTexts(CalendarDay day)
    {
        var length = day.Label.Length + (day.Tooltip?.Length ?? 0);
        if (day.Special is { } categories)
        {
            length += categories.Sum(category => category.Length + 1);
            if (categories.Any(category => MinimalJsonEncoder.NeedsEscapes(category)))
            {
                return false;
            }
        }

        return length <= MaxTextInCell
            && !MinimalJsonEncoder.NeedsEscapes(day.Label)
            && (day.Tooltip is null || !MinimalJsonEncoder.NeedsEscapes(day.Tooltip));
    }

    private static void AddDay(ref Builder json, CalendarDay day)
    {
        json.Add("{\"date\":\""u8);
        IsoDate.Write(day.Date, json.Extend(IsoDate.Length));
        json.Add("\",\"day\":"u8);
        json.Add(day.Day);
        json.Add(",\"label\":"u8);
        json.AddQuoted(day.Label);
        json.Add(",\"outside\":true"u8, day.Outside);
        json.Add(",\"today\":true"u8, day.Today);
        json.Add(",\"selected\":true"u8, day.Selected);
        json.Add(",\"disabled\":true"u8, day.Disabled);
        json.Add(",\"unavailable\":true"u8, day.Unavailable);
        json.Add(",\"focused\":true"u8, day.Focused);
        json.Add(",\"rangeStart\":true"u8, day.RangeStart);
        json.Add(",\"rangeEnd\":true"u8, day.RangeEnd);
        json.Add(",\"rangeMiddle\":true"u8, day.RangeMiddle);
        json.Add(",\"hoverPreview\":true"u8, day.HoverPreview);
        json.Add(",\"hoverEnd\":true"u8, day.HoverEnd);
        json.Add(",\"firstInRow\":true"u8, day.FirstInRow);
        json.Add(",\"lastInRow\":true"u8, day.LastInRow);
        if (day.Reason is { } reason)
        {
            json.Add(",\"reason\":"u8);
            json.AddQuoted(WireNames.For(reason));
        }

        if (day.Special is { } categories)
        {
            json.Add(",\"special\":["u8);
            for (var index = 0; index < categories.Count; index++)
            {
                json.Add(","u8, index > 0);
                json.AddQuoted(categories[index]);
            }

            json.Add("]"u8);
        }

        if (day.Tooltip is { } tooltip)
        {
            json.Add(",\"tooltip\":"u8);
            json.AddQuoted(tooltip);
        }

        json.Add("}"u8);
    }

    private ref struct Builder(Span<byte> buffer)
    {
        private readonly Span<byte> buffer = buffer;
        private int length;

        public readonly ReadOnlySpan<byte> Written => buffer[..length];

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Span<byte> Extend(int count)
        {
            var added = buffer.Slice(length, count);
            length += count;
            return added;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(scoped ReadOnlySpan<byte> bytes, bool wanted = true)
        {
            if (wanted)
            {
                bytes.CopyTo(Extend(bytes.Length));
            }
        }

        public void Add(int number)
        {
            number.TryFormat(buffer[length..], out var written, provider: CultureInfo.InvariantCulture);
            length += written;
        }

        public void AddQuoted(string text)
        {
            Add("\""u8);
            length += Encoding.UTF8.GetBytes(text, buffer[length..]);
            Add("\""u8);
        }
    }
}
