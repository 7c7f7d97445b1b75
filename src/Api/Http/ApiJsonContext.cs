using System.Text.Json.Serialization;
using FormState.Contracts.Calendars;
using FormState.Contracts.DateRanges;
using FormState.Contracts.KeyValues;
using FormState.Contracts.Progress;
using FormState.Contracts.Repeaters;
using FormState.Contracts.Sliders;
using FormState.Contracts.Validation;

namespace FormState.Api.Http;

/// <summary>Every type that a route reads or writes.</summary>
[JsonSourceGenerationOptions(GenerationMode = JsonSourceGenerationMode.Metadata)]
[JsonSerializable(typeof(ErrorEnvelope))]
[JsonSerializable(typeof(DataEnvelope<Health>))]
[JsonSerializable(typeof(MountRepeaterRequest))]
[JsonSerializable(typeof(RepeaterMutation))]
[JsonSerializable(typeof(DataEnvelope<RepeaterView>))]
[JsonSerializable(typeof(CalendarMutation))]
[JsonSerializable(typeof(DataEnvelope<CalendarGrid>))]
[JsonSerializable(typeof(DataEnvelope<CalendarUpdate>))]
[JsonSerializable(typeof(PresetQuery))]
[JsonSerializable(typeof(PresetListQuery))]
[JsonSerializable(typeof(ResolveRangeRequest))]
[JsonSerializable(typeof(DataEnvelope<DateRange>))]
[JsonSerializable(typeof(DataEnvelope<IReadOnlyList<DateRange>>))]
[JsonSerializable(typeof(ProgressRequest))]
[JsonSerializable(typeof(DataEnvelope<ProgressView>))]
[JsonSerializable(typeof(ValidateRequest))]
[JsonSerializable(typeof(ValidateRepeaterRequest))]
[JsonSerializable(typeof(DataEnvelope<ValidatedData>))]
[JsonSerializable(typeof(DataEnvelope<ValidatedRows>))]
[JsonSerializable(typeof(KeyValueRequest))]
[JsonSerializable(typeof(DataEnvelope<KeyValueView>))]
[JsonSerializable(typeof(SliderMutation))]
[JsonSerializable(typeof(DataEnvelope<SliderView>))]
internal sealed partial class ApiJsonContext : JsonSerializerContext;
