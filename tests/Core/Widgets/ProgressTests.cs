using FormState.Contracts.Progress;

namespace FormState.Core.Tests.Widgets;

public class ProgressTests
{
    [Theory]
    [InlineData("", "value", "0")]
    [InlineData("", "max", "100")]
    [InlineData(""" "value":150 """, "value", "100")]
    [InlineData(""" "value":-5,"min":-2 """, "value", "-2")]
    [InlineData(""" "min":-2 """, "min", "-2")]
    [InlineData(""" "value":1,"max":3 """, "percent", "33.33")]
    [InlineData(""" "value":2,"max":3 """, "percent", "66.67")]
    [InlineData(""" "value":15,"min":10,"max":30 """, "percent", "25")]
    [InlineData(""" "value":0.25,"max":0.5 """, "percent", "50")]
    [InlineData(""" "value":99.999 """, "percent", "99.99")]
    [InlineData(""" "value":100 """, "percent", "100")]
    [InlineData(""" "value":5,"min":5,"max":5 """, "percent", "0")]
    [InlineData(""" "value":0,"min":-7e28,"max":7e28 """, "percent", "50")]
    [InlineData(""" "value":30 """, "buffer?", "-")]
    [InlineData(""" "value":30,"buffer":10 """, "buffer", "30")]
    [InlineData(""" "value":30,"buffer":500 """, "buffer", "100")]
    [InlineData(""" "value":30 """, "bufferPercent?", "-")]
    [InlineData(""" "value":30,"buffer":150,"max":200 """, "bufferPercent", "75")]
    [InlineData(""" "value":100 """, "complete", "true")]
    [InlineData(""" "value":99.999 """, "complete", "false")]
    [InlineData(""" "value":100,"indeterminate":true """, "complete", "false")]
    [InlineData(""" "value":5,"min":5,"max":5 """, "complete", "false")]
    [InlineData(""" "indeterminate":true """, "indeterminate", "true")]
    [InlineData(""" "value":24.99 """, "band", "0")]
    [InlineData(""" "value":25 """, "band", "1")]
    [InlineData(""" "value":75 """, "band", "3")]
    [InlineData(""" "value":75,"thresholds":[10,90] """, "band", "1")]
    [InlineData(""" "value":0 """, "color", "#ef4444")]
    [InlineData(""" "value":12.5 """, "color", "#ef8d44")]
    [InlineData(""" "value":25 """, "color", "#efd744")]
    [InlineData(""" "value":50 """, "color", "#fef00e")]
    [InlineData(""" "value":75 """, "color", "#84d816")]
    [InlineData(""" "value":100 """, "color", "#7af441")]
    [InlineData(""" "value":44.5 """, "text", "45%")]
    [InlineData(""" "value":99.9 """, "text", "99%")]
    [InlineData(""" "value":45,"locale":"de" """, "text", "45\u00a0%")]
    [InlineData(""" "indeterminate":true """, "text", "In progress")]
    [InlineData(""" "value":45 """, "detail?", "-")]
    [InlineData(""" "value":2450000,"max":5300000,"unit":"bytes" """, "detail", "2.5 MB of 5.3 MB")]
    [InlineData(""" "value":999,"max":999950,"unit":"bytes" """, "detail", "999 B of 1 MB")]
    [InlineData(""" "value":1e12,"max":2e18,"unit":"bytes" """, "detail", "1 TB of 2,000 PB")]
    [InlineData(""" "value":1500,"max":3e9,"unit":"bytes","locale":"de" """, "detail", "1,5 kB von 3 GB")]
    [InlineData(""" "value":25,"elapsedSeconds":10 """, "remainingSeconds", "30")]
    [InlineData(""" "value":40,"min":10,"max":50,"elapsedSeconds":2 """, "remainingSeconds", "0.67")]
    [InlineData(""" "value":0,"elapsedSeconds":10 """, "remainingSeconds?", "-")]
    [InlineData(""" "value":25,"elapsedSeconds":10,"indeterminate":true """, "remainingSeconds?", "-")]
    [InlineData(
        """ "value":3,"min":1,"max":5 """,
        "aria",
        """{"role":"progressbar","valueMin":1,"valueMax":5,"valueNow":3,"valueText":"50%"}"""
    )]
    [InlineData(""" "indeterminate":true """, "aria.valueNow?", "-")]
    public void A_bar_has_this_member(string request, string path, string expected) =>
        Assert.Equal(expected, Engine.NormalizeProgress(Read<ProgressRequest>(request)).At(path));

    [Theory]
    [InlineData(""" "min":101 """, "max", "The default max is 100")]
    [InlineData(""" "thresholds":[0,100,101] """, "thresholds.2", "0 to 100")]
    [InlineData(""" "elapsedSeconds":-1 """, "elapsedSeconds", "0 or more")]
    [InlineData(""" "value":1e-20,"elapsedSeconds":1e20 """, "elapsedSeconds", "decimal range")]
    [InlineData(""" "locale":"xx" """, "locale", "BCP 47")]
    public void A_request_that_cannot_be_answered_names_its_member(string request, string path, string message) =>
        Engine.GetProgress(Read<ProgressRequest>(request)).IsInvalidAt(path, message);

    [Fact]
    public void The_percent_is_the_share_that_is_done_and_is_100_only_at_the_end()
    {
        var cents = Gen.Int[-5_000, 5_000].Select(number => number / 100m);
        Property.Holds(Gen.Select(cents, cents, cents), input =>
        {
            var (value, min, length) = input;
            var max = min + Math.Abs(length) + 0.01m;
            var view = Engine
                .NormalizeProgress(
                    new ProgressRequest
                    {
                        Value = value,
                        Min = min,
                        Max = max,
                    }
                )
                .Ok();
            var share = Math.Clamp(100 * (value - min) / (max - min), 0, 100);

            Assert.InRange(view.Percent, share - 0.01m, share + 0.005m);
            Assert.Equal(value >= max, view.Percent == 100);
        });
    }
}
