using FormState.Api.Forms.Definitions;
using FormState.Api.Http;
using FormState.Api.Http.Clients;
using FormState.Api.Http.Errors;
using FormState.Api.Http.Input;
using FormState.Api.Http.OpenApi;
using FormState.Api.Storage;
using FormState.Contracts.Forms;

namespace FormState.Api.Forms.Drafts;

internal static class DraftEndpoints
{
    private const string Id = """ "id": "5d1f0c9e-2b7a-4e63-8a41-c09b7e6d3f12" """;

    public static void MapDrafts(this IEndpointRouteBuilder api)
    {
        api.MapPost("/forms/{key}/drafts", CreateAsync)
            .WithTags("Drafts")
            .CanFailWith(ProblemKind.Conflict)
            .Describe("createDraft", "Start a draft", """{ "key": "contact" }""")
            .Answers(201, "The draft, with its token.");
        var draft = api.MapGroup("/drafts/{id}")
            .WithTags("Drafts")
            .TakesHeader(DraftCall.TokenHeader, "The token that came with the new draft.", required: true)
            .CanFailWith(ProblemKind.Gone, ProblemKind.InvalidRequest);
        draft.MapGet("", GetAsync).Describe("getDraft", "Get a draft", $"{{{Id}}}");
        draft
            .MapDelete("", DeleteAsync)
            .TakesHeader(Revisions.Header, Revisions.HeaderDescription)
            .CanFailWith(ProblemKind.PreconditionFailed)
            .Describe("deleteDraft", "Delete a draft", $"{{{Id}}}")
            .Answers(204, "Deleted.");
        var changes = draft
            .MapGroup("")
            .TakesHeader(Revisions.Header, Revisions.HeaderDescription)
            .CanFailWith(
                ProblemKind.Conflict,
                ProblemKind.PreconditionFailed,
                ProblemKind.ValidationFailed,
                ProblemKind.PayloadTooLarge
            );
        changes
            .MapPatch("", PatchAsync)
            .Describe(
                "patchDraft",
                "Save values, valid or not",
                $$"""{ {{Id}}, "values": { "name": "Ada Lovelace" } }"""
            );
        changes
            .MapPost("/next", NextAsync)
            .Describe(
                "nextStep",
                "Save values, check this step, and advance",
                $$"""{ {{Id}}, "values": { "email": "ada@example.com" } }"""
            );
        changes.MapPost("/back", BackAsync).Describe("previousStep", "Go back to an earlier step", $"{{{Id}}}");
        changes
            .MapPost("/submit", SubmitAsync)
            .Describe("submitDraft", "Submit a confirmed draft", $"{{{Id}}}")
            .Answers(201, "Stored. Repeating it gives the same submission.");
    }

    private static async Task<Reply<Draft>> CreateAsync(
        string key,
        OptionalBody<DraftValues> body,
        Query<LocaleQuery> query,
        DraftCall call,
        FormCatalog catalog
    )
    {
        var form = await catalog.FindOpenAsync(key, version: null, call.Cancel);
        if (form.Failed)
        {
            return form.Problem;
        }

        var token = Secrets.New();
        var created = await call.Editor.CreateAsync(
            form.Value,
            token,
            call.PatchOf(body.Value, query.Value),
            new Allowance(call.Http)
        );
        var draft = await call.ShowAsync(created, query.Value);
        if (draft.Failed)
        {
            return draft.Problem;
        }

        call.Http.Response.Headers.Location = call.Http.Request.PublicPathOf($"/v1/drafts/{draft.Value.Id}");
        return new Reply<Draft>(draft.Value with { Token = token }, StatusCodes.Status201Created);
    }

    private static async Task<Reply<Draft>> GetAsync(string id, Query<LocaleQuery> query, DraftCall call)
    {
        var draft = await call.OpenAsync(id);
        return await call.ShowAsync(draft, query.Value);
    }

    private static async Task<IResult> DeleteAsync(string id, DraftCall call)
    {
        var draft = await call.OpenAsync(id);
        if (draft.Failed)
        {
            return new ProblemReply(draft.Problem);
        }

        return NoContent.Or(await call.Drafts.DeleteAsync(draft.Value, call.IfMatch));
    }

    private static async Task<Reply<Draft>> PatchAsync(
        string id,
        Body<DraftValues> body,
        Query<LocaleQuery> query,
        DraftCall call
    )
    {
        var saved = await call.SaveAsync(id, call.PatchOf(body.Value, query.Value));
        return await call.ShowAsync(saved, query.Value);
    }

    private static async Task<Reply<Draft>> NextAsync(
        string id,
        OptionalBody<DraftValues> body,
        Query<NextStepQuery> query,
        DraftCall call
    )
    {
        var locale = new LocaleQuery { Locale = query.Value.Locale };
        Result<int> target = default;
        async Task FindTargetAsync(OpenDraft draft) =>
            target = await call.Wizard.FindNextAsync(
                draft,
                query.Value.Pass ?? [],
                call.CultureFor(locale),
                call.Cancel
            );

        var draft = body.Value.Values is null
            ? await call.OpenIfMatchAsync(id)
            : await call.SaveAsync(id, call.PatchOf(body.Value, locale, FindTargetAsync));
        if (draft.Failed)
        {
            return draft.Problem;
        }

        if (body.Value.Values is null)
        {
            await FindTargetAsync(draft.Value);
        }

        // The values are saved even if the step fails, so that reply needs the new tag too.
        call.SetETag(draft.Value);
        return target.Failed
            ? target.Problem
            : await call.ShowAsync(await call.Drafts.MoveAsync(draft.Value, target.Value), locale);
    }

    private static async Task<Reply<Draft>> BackAsync(
        string id,
        OptionalBody<DraftBack> body,
        Query<LocaleQuery> query,
        DraftCall call
    )
    {
        var draft = await call.OpenIfMatchAsync(id);
        if (draft.Failed)
        {
            return draft.Problem;
        }

        var moved = await call.Wizard.BackAsync(draft.Value, body.Value.Step, call.CultureFor(query.Value));
        return await call.ShowAsync(moved, query.Value);
    }

    private static async Task<Reply<SubmissionReceipt>> SubmitAsync(string id, Query<LocaleQuery> query, DraftCall call)
    {
        var draft = await call.OpenIfMatchAsync(id);
        if (draft.Failed)
        {
            return draft.Problem;
        }

        var receipt = await call.Wizard.SubmitAsync(draft.Value, call.CultureFor(query.Value), call.Cancel);
        return new Reply<SubmissionReceipt>(receipt, StatusCodes.Status201Created);
    }
}
