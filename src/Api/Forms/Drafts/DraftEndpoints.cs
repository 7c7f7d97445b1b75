using FluentValidation;
using FormState.Api.Forms.Definitions;
using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Api.Http.Input;
using FormState.Api.Http.OpenApi;
using FormState.Api.Localization;
using FormState.Api.Storage;
using FormState.Contracts.Forms;

namespace FormState.Api.Forms.Drafts;

internal static class DraftEndpoints
{
    private const string TokenHeader = "Draft-Token";
    private const string Id = """ "id": "5d1f0c9e-2b7a-4e63-8a41-c09b7e6d3f12" """;

    public static void MapDrafts(this IEndpointRouteBuilder api)
    {
        api.MapPost("/forms/{key}/drafts", CreateAsync).WithTags("Drafts").CanFailWith(ErrorKind.Conflict)
            .Describe("createDraft", "Start a draft", """{ "key": "contact" }""").Answers(201, "The draft, with its token.");
        var draft = api.MapGroup("/drafts/{id}").WithTags("Drafts").TakesHeader(TokenHeader, "The token that came with the new draft.", required: true)
            .CanFailWith(ErrorKind.Gone, ErrorKind.InvalidRequest);
        draft.MapGet("", GetAsync).Describe("getDraft", "Get a draft", $"{{{Id}}}");
        draft.MapDelete("", DeleteAsync).Describe("deleteDraft", "Delete a draft", $"{{{Id}}}").Answers(204, "Deleted.");
        var changes = draft.MapGroup("").TakesHeader(Revisions.Header, Revisions.HeaderDescription).CanFailWith(ErrorKind.Conflict, ErrorKind.PreconditionFailed, ErrorKind.ValidationFailed);
        changes.MapPatch("", PatchAsync).Describe("patchDraft", "Save values, valid or not", $$"""{ {{Id}}, "values": { "name": "Ada Lovelace" } }""");
        changes.MapPost("/next", NextAsync).Describe("nextStep", "Save values, check this step, and advance", $$"""{ {{Id}}, "values": { "email": "ada@example.com" } }""");
        changes.MapPost("/back", BackAsync).Describe("previousStep", "Go back to an earlier step", $"{{{Id}}}");
        changes.MapPost("/submit", SubmitAsync).Describe("submitDraft", "Submit a confirmed draft", $"{{{Id}}}").Answers(201, "Stored. Repeating it gives the same submission.");
    }

    private static async Task<Reply<Draft>> CreateAsync(string key, OptionalBody<DraftValues> body, Query<LocaleQuery> query, [AsParameters] DraftCall call, FormCatalog catalog)
    {
        var (form, token) = (await catalog.FindOpenAsync(key), Secrets.New());
        var draft = await call.ShowAsync(form.Failed ? form.Problem : await call.Drafts.CreateAsync(form.Value, token, body.Value.Values), query);
        call.Http.Response.Headers.Location = draft.Failed ? default : $"/v1/drafts/{draft.Value.Id}";
        return new Reply<Draft>(draft.Select(shown => shown with { Token = token }), StatusCodes.Status201Created);
    }

    private static async Task<Reply<Draft>> GetAsync(string id, Query<LocaleQuery> query, [AsParameters] DraftCall call) => await call.ShowAsync(await call.OpenAsync(id), query);

    private static async Task<IResult> DeleteAsync(string id, [AsParameters] DraftCall call)
    {
        var draft = await call.OpenAsync(id);
        await (draft.Failed ? Task.CompletedTask : call.Drafts.DeleteAsync(draft.Value));
        return NoContent.Or(draft.Problem);
    }

    private static async Task<Reply<Draft>> PatchAsync(string id, Body<DraftValues> body, Query<LocaleQuery> query, [AsParameters] DraftCall call) =>
        await call.ShowAsync(await call.OpenAsync(id).ThenAsync(draft => call.Drafts.PatchAsync(draft, body.Value.Values, call.IfMatch)), query);

    private static async Task<Reply<Draft>> NextAsync(string id, OptionalBody<DraftValues> body, Query<LocaleQuery> query, [AsParameters] DraftCall call)
    {
        var saved = body.Value.Values is { } values ? await call.OpenAsync(id).ThenAsync(draft => call.Drafts.PatchAsync(draft, values, call.IfMatch)) : await call.OpenUnchangedAsync(id);
        // The values are saved even if the step fails, so that reply needs the new tag too.
        call.Tag(saved);
        return await call.ShowAsync(await Task.FromResult(saved).ThenAsync(draft => call.Wizard.NextAsync(draft, call.Viewer)), query);
    }

    private static async Task<Reply<Draft>> BackAsync(string id, OptionalBody<DraftBack> body, Query<LocaleQuery> query, [AsParameters] DraftCall call) =>
        await call.ShowAsync(await call.OpenUnchangedAsync(id).ThenAsync(draft => call.Wizard.BackAsync(draft, body.Value.Step)), query);

    private static async Task<Reply<SubmissionReceipt>> SubmitAsync(string id, [AsParameters] DraftCall call) =>
        new(await call.OpenUnchangedAsync(id).ThenAsync(draft => call.Wizard.SubmitAsync(draft, call.Viewer)), StatusCodes.Status201Created);

    /// <summary>What every draft route does with its headers.</summary>
    internal readonly record struct DraftCall(HttpContext Http, Viewer Viewer, DraftStore Drafts, Wizard Wizard)
    {
        public string? IfMatch => Http.Request.Headers.IfMatch;

        public Task<Result<OpenDraft>> OpenAsync(string id) => Drafts.OpenAsync(id, Http.Request.Headers[TokenHeader].ToString(), MemoryClaim.ForObjects(Http));

        /// <summary>A submitted draft passes, so that a repeated submit gets its receipt.</summary>
        public async Task<Result<OpenDraft>> OpenUnchangedAsync(string id) =>
            await OpenAsync(id) is var draft && draft.Value is { Row.SubmissionId: null } open && Revisions.Check(IfMatch, open.Row.Revision) is { } stale ? stale : draft;

        public void Tag(Result<OpenDraft> draft) => Http.Response.Headers.ETag = draft.Failed ? Http.Response.Headers.ETag : Revisions.TagOf(draft.Value.Row.Revision);

        public async Task<Result<Draft>> ShowAsync(Result<OpenDraft> draft, Query<LocaleQuery> query)
        {
            Tag(draft);
            return draft.Failed ? draft.Problem : await Wizard.ShowAsync(draft.Value, Viewer with { HeaderLocale = Viewer.LocaleFor(query.Value.Locale) });
        }
    }
}

internal sealed class LocaleQueryValidator : AbstractValidator<LocaleQuery>
{
    public LocaleQueryValidator() => RuleFor(query => query.Locale).KnownLocale();
}
