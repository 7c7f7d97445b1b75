using FormState.Api.Storage.Entities;
using FormState.Core.Forms.Definitions;

namespace FormState.Api.Forms.Drafts;

/// <summary>A draft as it was read, with the version of the form that it began on.</summary>
internal sealed record OpenDraft(DraftEntity Row, Form Form)
{
    public JsonMap Values { get; } = JsonMap.Parse(Row.Values);

    public bool IsConfirming => Row.Step >= Form.Steps.Count;

    public bool IsSubmitted => Row.SubmissionId is not null;
}
