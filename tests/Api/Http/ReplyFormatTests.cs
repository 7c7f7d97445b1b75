using System.Text.Json;
using FormState.Contracts.Calendars;
using FormState.Core.Input;
using NodaTime;

namespace FormState.Api.Tests.Http;

public class ReplyFormatTests
{
    [Fact]
    public void A_cell_is_written_as_the_serializer_would_write_it()
    {
        var random = new Random(15);
        for (var round = 0; round < 500; round++)
        {
            var day = new CalendarDay
            {
                Date = new LocalDate(random.Next(1, 10_000), random.Next(1, 13), random.Next(1, 29)),
                Day = random.Next(1, 32),
                Label = random.Pick("Friday", "יום \"ו\"", new string('日', 100), new string('x', 2_000)),
                Reason = random.Pick<CalendarReason?>(null, CalendarReason.BeforeMin, CalendarReason.Contiguous),
                Tooltip = random.Pick(null, null, null, "Closed"),
            };
            // By reflection, so that a flag which is added later is covered too.
            foreach (
                var flag in typeof(CalendarDay).GetProperties().Where(property => property.PropertyType == typeof(bool))
            )
            {
                flag.SetValue(day, random.Next(4) > 0);
            }

            Assert.Equal(
                JsonFormats.Serialize(day),
                JsonSerializer.Serialize(day, JsonFormats.ForReplies<CalendarDay>())
            );
        }
    }
}
