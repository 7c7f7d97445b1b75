namespace FormState.Api.Tests.Widgets;

public class ProgressTests
{
    [Theory]
    [InlineData("40", "percent", "40")]
    [InlineData("""{"value":1,"max":800}""", "percent", "0.13")]
    [InlineData("""{"value":99.999}""", "percent", "99.99")]
    [InlineData("""{"value":99.6}""", "text", "99%")]
    [InlineData("""{"value":45,"locale":"de"}""", "text", "45\u00a0%")]
    [InlineData("""{"value":0,"min":-7.9e28,"max":7.9e28}""", "percent", "50")]
    [InlineData("""{"value":60,"buffer":10}""", "buffer", "60")]
    [InlineData("""{"value":50,"thresholds":[90,10,50]}""", "band", "2")]
    [InlineData("""{"value":100}""", "color", "#7af441")]
    [InlineData("""{"value":100}""", "complete", "true")]
    [InlineData("""{"value":5,"min":5,"max":5}""", "complete", "false")]
    [InlineData("""{"value":999960,"max":5300000,"unit":"bytes"}""", "detail", "1 MB of 5.3 MB")]
    [InlineData("""{"value":2400,"max":5300,"unit":"bytes","locale":"fr"}""", "detail", "2,4 kB sur 5,3 kB")]
    [InlineData("""{"value":20,"elapsedSeconds":3}""", "remainingSeconds", "12")]
    [InlineData("""{"value":0,"elapsedSeconds":3}""", "remainingSeconds?", "-")]
    [InlineData("""{"value":20,"indeterminate":true}""", "aria.valueNow?", "-")]
    public async Task The_reply_describes_the_value(string body, string path, string expected) =>
        Assert.Equal(expected, (await Normalize(body)).Data.At(path));

    [Theory]
    [InlineData("""{"min":101}""", "max")]
    [InlineData("""{"thresholds":[10,101]}""", "thresholds.1")]
    [InlineData("""{"value":1e-28,"elapsedSeconds":1e20}""", "elapsedSeconds")]
    public async Task Impossible_options_are_refused_at_their_member(string body, string path) =>
        (await Normalize(body)).IsInvalidAt(path);

    private static Task<Answer> Normalize(string body) => TestApp.Shared.Post("/v1/progress/normalize", body);
}
