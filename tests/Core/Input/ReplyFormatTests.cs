using System.Text;
using System.Text.Json;
using FormState.Contracts.Calendars;
using FormState.Contracts.Repeaters;
using FormState.Core.Input;
using FormState.Core.Input.Converters;

namespace FormState.Core.Tests.Input;

/// <summary>The converters that exist for speed must agree with the serializer.</summary>
public class ReplyFormatTests
{
    // By reflection, so that a flag which is added later is covered too.
    private static readonly System.Reflection.PropertyInfo[] Flags =
    [
        .. typeof(CalendarDay).GetProperties().Where(property => property.PropertyType == typeof(bool)),
    ];

    [Theory]
    [InlineData("Closed", 1)]
    [InlineData("日", 60)]
    [InlineData("日", 500)]
    [InlineData("יום \"ו\"\n", 1)]
    [InlineData("🎉", 1)]
    public void A_week_is_written_as_the_serializer_would_write_it(string part, int repeats)
    {
        var text = string.Concat(Enumerable.Repeat(part, repeats));
        var cells =
            from date in Gen.DateOnly
            from reason in Gen.OneOf<CalendarReason?>(null, CalendarReason.BeforeMin, CalendarReason.Contiguous)
            from flags in Gen.Bool.Array[Flags.Length]
            select Cell(date, reason, flags);

        Property.Holds(Gen.Select(cells.Array[7], Gen.Int[1, 7]), input =>
        {
            var (plain, places) = input;
            var days = Array.ConvertAll(plain, day =>
                day with
                {
                    Label = (places & 1) == 0 ? "Friday" : text,
                    Tooltip = (places & 2) == 0 ? null : text,
                    Special = (places & 4) == 0 ? null : ["holiday", text],
                }
            );
            var week = new CalendarWeek
            {
                IsoWeek = 53,
                IsoYear = 2026,
                Days = days,
            };

            using var written = new PooledBuffer(256);
            using (var writer = new Utf8JsonWriter(written, JsonFormats.WriterOptions))
            {
                CalendarWeekWriter.Write(writer, week);
            }

            Assert.Equal(JsonFormats.Serialize(week), Encoding.UTF8.GetString(written.Written.Span));
        });
    }

    [Theory]
    [InlineData("""{ "month": "2026-04" }""")]
    [InlineData("""{ "locale": "ar-EG", "selection": { "date": "0001-02-03" }, "allowNavigation": false }""")]
    [InlineData("""{ "mode": "multiple", "months": 3, "selection": { "dates": ["2026-04-10", "2026-05-01"] } }""")]
    [InlineData(
        """{ "mode": "range", "separator": "\"", "selection": { "start": "9998-11-30", "end": "9999-01-02" } }"""
    )]
    public void A_grid_is_written_as_the_serializer_would_write_it(string state)
    {
        var grid = new FormEngine().CalendarGrid(JsonFormats.Deserialize<CalendarState>(state)).Value;

        Assert.NotNull(grid);
        Assert.Equal(
            JsonFormats.Serialize(grid),
            JsonSerializer.Serialize(grid, JsonFormats.ForReplies<CalendarGrid>())
        );
    }

    // A new member that may be absent would else be left out unnoticed.
    [Theory]
    [InlineData(typeof(CalendarGrid), 11)]
    [InlineData(typeof(CalendarMonth), 4)]
    [InlineData(typeof(CalendarNavigation), 4)]
    [InlineData(typeof(CalendarSelection), 4)]
    [InlineData(typeof(CalendarInputs), 3)]
    public void A_grid_has_only_the_members_that_its_converter_knows(Type part, int members) =>
        Assert.Equal(members, part.GetProperties().Length);

    [Theory]
    [InlineData("{}")]
    [InlineData("""{ "id": null, "values": null, "children": null }""")]
    [InlineData("""{ "values": { "price": 19.90, "name": "Zoë \"Z\"" }, "id": "a" }""")]
    [InlineData(
        """{ "\u0069d": "a", "children": { "sizes": [{ "id": "b", "children": { "more": [] } }], "none": [] } }"""
    )]
    public void A_row_is_read_and_written_as_the_serializer_would(string json)
    {
        var expected = JsonFormats.Serialize(JsonSerializer.Deserialize(json, JsonFormats.Plain<RepeaterItem>()));

        var row = JsonSerializer.Deserialize(json, JsonFormats.ForRequests<RepeaterItem>(new Limits()));

        Assert.Equal(expected, JsonSerializer.Serialize(row, JsonFormats.ForReplies<RepeaterItem>()));
    }

    [Fact]
    public void A_row_has_only_the_members_that_its_converter_knows() =>
        Assert.Equal(
            ["id", "values", "children"],
            JsonFormats.Plain<RepeaterItem>().Properties.Select(member => member.Name)
        );

    [Theory]
    [InlineData("[]")]
    [InlineData("""{ "id": 1 }""")]
    [InlineData("""{ "Id": "a" }""")]
    [InlineData("""{ "id": "a", "id": "b" }""")]
    [InlineData("""{ "values": 1 }""")]
    [InlineData("""{ "children": [] }""")]
    [InlineData("""{ "children": { "sizes": {} } }""")]
    [InlineData("""{ "children": { "sizes": [], "sizes": [] } }""")]
    public void A_row_that_is_not_clean_is_left_to_the_forgiving_reader(string json)
    {
        Assert.ThrowsAny<JsonException>(() => JsonSerializer.Deserialize(json, JsonFormats.Plain<RepeaterItem>()));
        Assert.ThrowsAny<JsonException>(() =>
            JsonSerializer.Deserialize(json, JsonFormats.ForRequests<RepeaterItem>(new Limits()))
        );
    }

    private static CalendarDay Cell(DateOnly date, CalendarReason? reason, bool[] flags)
    {
        var cell = new CalendarDay
        {
            Date = LocalDate.FromDateOnly(date),
            Day = date.Day,
            Label = "",
            Reason = reason,
        };
        foreach (var (flag, value) in Flags.Zip(flags))
        {
            flag.SetValue(cell, value);
        }

        return cell;
    }
}
