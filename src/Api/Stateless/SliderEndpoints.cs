namespace FormState.Api.Stateless;

internal static class SliderEndpoints
{
    public static void MapSliders(this StatelessApi api)
    {
        api.Map(
                "normalizeSlider",
                "Put a slider's values on their steps, and get its view",
                """
                { "values": [123, 340], "max": 500, "step": 10, "fillTrack": [false, true, false],
                  "pips": { "mode": "count", "count": 3, "density": 25 }, "format": { "prefix": "$" } }
                """
            )
            .WithTags("Sliders");
        api.Map(
                "mutateSlider",
                "Set, move, step, tap or drag handles",
                """
                { "state": { "values": [100, 300], "max": 500, "step": 10, "margin": 50 },
                  "operations": [{ "op": "move", "handle": 0, "value": 290 }] }
                """
            )
            .WithTags("Sliders");
    }
}
