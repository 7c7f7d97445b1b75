using System.Text.Json.Serialization;
using FormState.Contracts.Admin;
using FormState.Contracts.Calendars;
using FormState.Contracts.DateRanges;
using FormState.Contracts.Forms;
using FormState.Contracts.KeyValues;
using FormState.Contracts.Progress;
using FormState.Contracts.Repeaters;
using FormState.Contracts.Sliders;
using FormState.Contracts.Validation;

namespace FormState.Core.Input;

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
[JsonSerializable(typeof(FormQuery))]
[JsonSerializable(typeof(FormViewQuery))]
[JsonSerializable(typeof(EvaluateRequest))]
[JsonSerializable(typeof(EvaluateFormRequest))]
[JsonSerializable(typeof(DataEnvelope<Evaluation>))]
[JsonSerializable(typeof(DataEnvelope<PageTexts>))]
[JsonSerializable(typeof(DataEnvelope<FormDefinition>))]
[JsonSerializable(typeof(DataEnvelope<FormView>))]
[JsonSerializable(typeof(DataEnvelope<SubmissionReceipt>))]
[JsonSerializable(typeof(DraftValues))]
[JsonSerializable(typeof(DraftBack))]
[JsonSerializable(typeof(LocaleQuery))]
[JsonSerializable(typeof(NextStepQuery))]
[JsonSerializable(typeof(DataEnvelope<Draft>))]
[JsonSerializable(typeof(UploadQuery))]
[JsonSerializable(typeof(DataEnvelope<UploadedFile>))]
[JsonSerializable(typeof(PageQuery))]
[JsonSerializable(typeof(PageEnvelope<FormRow>))]
[JsonSerializable(typeof(SubmissionQuery))]
[JsonSerializable(typeof(PageEnvelope<SubmissionRow>))]
[JsonSerializable(typeof(SubmissionPatch))]
[JsonSerializable(typeof(DataEnvelope<SubmissionDetail>))]
[JsonSerializable(typeof(BulkRequest))]
[JsonSerializable(typeof(DataEnvelope<BulkResult>))]
[JsonSerializable(typeof(ExportRequest))]
[JsonSerializable(typeof(DataEnvelope<Export>))]
[JsonSerializable(typeof(AuditQuery))]
[JsonSerializable(typeof(PageEnvelope<AuditEntry>))]
[JsonSerializable(typeof(CreateKeyRequest))]
[JsonSerializable(typeof(DataEnvelope<AccessKey>))]
[JsonSerializable(typeof(PageEnvelope<AccessKey>))]
[JsonSerializable(typeof(CreateWebhookRequest))]
[JsonSerializable(typeof(DataEnvelope<Webhook>))]
[JsonSerializable(typeof(PageEnvelope<Webhook>))]
[JsonSerializable(typeof(DataEnvelope<Recipients>))]
[JsonSerializable(typeof(DeliveryQuery))]
[JsonSerializable(typeof(DataEnvelope<Delivery>))]
[JsonSerializable(typeof(PageEnvelope<Delivery>))]
internal sealed partial class ContractsJsonContext : JsonSerializerContext;
