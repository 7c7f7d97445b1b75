using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using FormState.Contracts.Calendars;

namespace FormState.Core.Input.Converters;

/// <summary>
/// Writes a grid's cell as raw bytes. The serializer would spend most of a grid's time finding that each cell's
/// 13 flags are false. A test holds the output to the serializer's own.
/// </summary>
internal sealed class CalendarDayConverter(JsonTypeInfo<CalendarDay> usual) : JsonConverter<CalendarDay>
{
    private const int MaxLabelLength = 100;

    public override CalendarDay? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        JsonSerializer.Deserialize(ref reader, usual);

    [SkipLocalsInit]
    public override void Write(Utf8JsonWriter writer, CalendarDay day, JsonSerializerOptions options)
    {
        var hasPlainLabel = day.Label.Length <= MaxLabelLength && !MinimalJsonEncoder.NeedsEscapes(day.Label);
        if (day.Special is not null || day.Tooltip is not null || !hasPlainLabel)
        {
            JsonSerializer.Serialize(writer, day, usual);
            return;
        }

        var json = new Builder(stackalloc byte[1024]);
        json.Add("{\"date\":\""u8);
        IsoDate.Write(day.Date, json.Extend(IsoDate.Length));
        json.Add("\",\"day\":"u8);
        day.Day.TryFormat(json.Extend(day.Day < 10 ? 1 : 2), out _, provider: CultureInfo.InvariantCulture);
        json.Add(",\"label\":\""u8);
        json.Add(day.Label);
        json.Add("\""u8);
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
            json.Add(",\"reason\":\""u8);
            json.Add(WireNames.For(reason));
            json.Add("\""u8);
        }

        json.Add("}"u8);
        writer.WriteRawValue(json.Written, skipInputValidation: true);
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
        public void Add(ReadOnlySpan<byte> bytes, bool wanted = true)
        {
            if (wanted)
            {
                bytes.CopyTo(Extend(bytes.Length));
            }
        }

        public void Add(string text) => length += Encoding.UTF8.GetBytes(text, buffer[length..]);
    }
}

/// <summary>For a locale's lists of names, which are the same objects in every grid: each is serialized once.</summary>
internal sealed class LocaleListConverter<T>(JsonTypeInfo<T> usual) : JsonConverter<T>
    where T : class
{
    private readonly ConditionalWeakTable<T, byte[]> written = [];

    public override T? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        JsonSerializer.Deserialize(ref reader, usual);

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        writer.WriteRawValue(
            written.GetOrAdd(value, JsonSerializer.SerializeToUtf8Bytes, usual),
            skipInputValidation: true
        );
}
