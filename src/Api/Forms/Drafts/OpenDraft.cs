using FormState.Api.Http.Clients;
using FormState.Api.Storage.Entities;
using FormState.Core.Budgets;
using FormState.Core.Forms.Definitions;
using FormState.Core.Forms.Values;
using FormState.Core.Localization;

namespace FormState.Api.Forms.Drafts;

/// <summary>A draft as one request read it, with the version of the form that it began on.</summary>
internal sealed record OpenDraft(DraftEntity Row, Form Form, JsonMap Values, Allowance Allowance)
{
    public bool IsSubmitted => Row.SubmissionId is not null;

    /// <summary>
    /// A number that was typed in a stated locale was settled when it was saved, so here it is only a hint.
    /// </summary>
    /// <remarks>A request reads the same values only once, however many of its parts need them.</remarks>
    public Result<FormReading> Read(RequestCulture culture, Limits limits) =>
        Work.Once(new ReadingOf(Values, culture), _ =>
            FormReading.Read(Form, Values, limits, new ReadOptions(NumberReader.Guessing(culture.Locale), culture.Now))
        );

    private sealed record ReadingOf(JsonMap Values, RequestCulture Culture);
}
