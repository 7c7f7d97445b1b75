using FormState.Api.Storage;
using FormState.Contracts.Forms;
using FormState.Core.Forms.Definitions;
using FormState.Core.Localization;

namespace FormState.Api.Forms.Submissions;

/// <param name="CreatedAt">In microseconds.</param>
internal sealed record StoredSubmission(Guid Id, long CreatedAt)
{
    public SubmissionReceipt ToReceipt(Form form, RequestCulture culture) =>
        new()
        {
            Id = Id.ToString(),
            Status = SubmissionStatus.New,
            CreatedAt = Microseconds.ToInstant(CreatedAt),
            Message = form.SuccessMessage(culture),
        };
}
