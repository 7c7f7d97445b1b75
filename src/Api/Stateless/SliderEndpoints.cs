using FormState.Api.Http;
using FormState.Api.Http.Input;
using FormState.Api.Http.OpenApi;
using FormState.Contracts.Sliders;

namespace FormState.Api.Stateless;

internal static class SliderEndpoints
{
    public static void MapSliders(this IEndpointRouteBuilder api)
    {
        var sliders = api.MapGroup("/sliders").WithTags("Sliders");
        sliders
            .MapPost("/normalize", Normalize)
            .Describe(
                "normalizeSlider",
                "Put a slider's values on their steps, and get its view",
                """
                { "values": [123, 340], "max": 500, "step": 10, "fillTrack": [false, true, false],
                  "pips": { "mode": "count", "count": 3, "density": 25 }, "format": { "prefix": "$" } }
                """
            );
        sliders
            .MapPost("/mutate", Mutate)
            .Describe(
                "mutateSlider",
                "Set, move, step, tap or drag handles",
                """
                { "state": { "values": [100, 300], "max": 500, "step": 10, "margin": 50 },
                  "operations": [{ "op": "move", "handle": 0, "value": 290 }] }
                """
            );
    }

    private static Reply<SliderView> Normalize(Body<SliderState> body, Caller caller, Operations operations) =>
        operations.NormalizeSlider(body.Value, caller.Culture);

    private static Reply<SliderView> Mutate(Body<SliderMutation> body, Caller caller, Operations operations) =>
        operations.MutateSlider(body.Value, caller.Culture);
}
