using System.Text.Json;
using FormState.Contracts.Calendars;
using FormState.Core.Input;

namespace FormState.Core.Tests.Input;

public class ReplyFormatTests
{
    [Fact]
    public void A_cell_is_written_as_the_serializer_would_write_it()
    {
        // By reflection, so that a flag which is added later is covered too.
        var flags = typeof(CalendarDay)
            .GetProperties()
            .Where(property => property.PropertyType == typeof(bool))
            .ToList();
        var cells =
            from date in Gen.DateOnly
            from label in Gen.OneOf("Friday", "יום \"ו\"", new string('日', 100), new string('x', 2_000))
            from reason in Gen.OneOf<CalendarReason?>(null, CalendarReason.BeforeMin, CalendarReason.Contiguous)
            from tooltip in Gen.OneOf(null, null, null, "Closed")
            select new CalendarDay
            {
                Date = LocalDate.FromDateOnly(date),
                Day = date.Day,
                Label = label,
                Reason = reason,
                Tooltip = tooltip,
            };

        Property.Holds(Gen.Select(cells, Gen.Bool.Array[flags.Count]), input =>
        {
            var (cell, values) = input;
            foreach (var (flag, value) in flags.Zip(values))
            {
                flag.SetValue(cell, value);
            }

            Assert.Equal(
                JsonFormats.Serialize(cell),
                JsonSerializer.Serialize(cell, JsonFormats.ForReplies<CalendarDay>())
            );
        });
    }
}
