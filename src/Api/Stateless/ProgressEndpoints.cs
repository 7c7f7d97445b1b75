namespace FormState.Api.Stateless;

internal static class ProgressEndpoints
{
    private const string Example =
        """{ "value": 2400000, "buffer": 3000000, "max": 5300000, "unit": "bytes", "elapsedSeconds": 12 }""";

    public static void MapProgress(this StatelessApi api)
    {
        api.Map("normalizeProgress", "Get a progress bar's percent, text, colour and ARIA values", Example)
            .WithTags("Progress");
        api.Map("getProgress", "Get a progress bar from a query", Example).WithTags("Progress");
    }
}
