using FormState.Api.Forms.Definitions;
using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Api.Http.OpenApi;
using FormState.Api.Localization;
using FormState.Contracts.Forms;

namespace FormState.Api.Forms.Submissions;

internal static class SubmissionEndpoints
{
    public const string KeyField = "_idempotencyKey";
    private const string KeyHeader = "Idempotency-Key";
    private const int MostKeyLength = 255;

    public static void MapSubmissions(this IEndpointRouteBuilder api) =>
        api.MapPost("/forms/{key}/submissions", SubmitAsync).WithTags("Submissions").WithMetadata(new SubmitRoute(), new BodyMetadata(typeof(JsonMap), Required: true))
            .Describe("submitForm", "Submit a form", """{ "key": "contact", "name": "Ada Lovelace", "email": "ada@example.com", "message": "Hello." }""")
            .WithDescription("The body is the form's data. It may also be URL-encoded or multipart, with names such as guest[name].")
            .TakesHeader(KeyHeader, "The same key and payload give the first reply again, for 24 hours.")
            .TakesHeader(Precognition.Header, "With true, the data is only checked.")
            .TakesHeader(Precognition.OnlyHeader, "With Precognition: the fields to check, joined by commas.")
            .CanFailWith(ErrorKind.ValidationFailed, ErrorKind.IdempotencyKeyReused, ErrorKind.Conflict)
            .Replies<SubmissionReceipt>().Answers(201, "Stored.").Answers(204, "With Precognition: the data is valid.").Answers(303, "Stored, for a browser's plain form post.");

    public static void MapSuccessPage(this IEndpointRouteBuilder app) => app.MapGet("/forms/{key}/done", async Task<IResult> (string key, FormCatalog catalog) =>
        await catalog.FindAsync(key) is var found && found.Failed ? new ProblemReply(found.Problem) : SuccessPage(found.Value.Form)).ExcludeFromDescription();

    private static HtmlPage SuccessPage(Form form) => new HtmlPage(form.Definition.Title!).Add($"<p class=\"notice success\" role=\"status\">{form.SuccessMessage}</p>");

    private static async Task<IResult> SubmitAsync(string key, HttpContext http, Viewer viewer, FormCatalog catalog, Submitter submitter, SubmissionChecker checker, Limits limits)
    {
        using var sent = new SentForm(limits);
        var page = http.Features.Get<ErrorPage>();
        page?.Sent = sent;
        // The body comes first, so that an error page has what was typed even while the database is down.
        var unreadable = await sent.ReadAsync(http);
        var found = await catalog.FindAsync(key);
        if (found.Failed)
        {
            return new ProblemReply(found.Problem);
        }

        var (form, closed) = found.Value;
        page?.Form = form;
        var idempotencyKey = KeyOf(http.Request, sent);
        if ((unreadable ?? idempotencyKey.Problem) is { } problem)
        {
            return new ProblemReply(problem);
        }

        if (Precognition.IsAsked(http.Request))
        {
            var reading = closed ? FormCatalog.Closed : submitter.Read(form, sent);
            var refusal = reading.Problem ?? (await checker.CheckAsync(reading.Value!, viewer, Precognition.Selection(http.Request, form, sent.Data, limits), sent.Uploads)).Problem;
            return refusal is null ? Precognition.Success(http.Response) : new ProblemReply(refusal);
        }

        var submitted = await submitter.SubmitAsync(form, closed, sent, idempotencyKey.Value is "" ? null : idempotencyKey.Value, viewer);
        return submitted.Failed ? new ProblemReply(submitted.Problem) : Answer(submitted.Value, http.Response, toBrowser: page is not null);
    }

    private static IResult Answer(Submitted submitted, HttpResponse response, bool toBrowser)
    {
        if (submitted.Replayed)
        {
            response.Headers["Idempotent-Replayed"] = "true";
        }

        if (!toBrowser)
        {
            return new Reply<SubmissionReceipt>(submitted.Receipt, StatusCodes.Status201Created);
        }

        response.Headers.Location = FormDefinitionValidator.RedirectTarget(submitted.Form.Definition.RedirectUrl ?? "") ?? $"/forms/{submitted.Form.Key}/done";
        return Results.StatusCode(StatusCodes.Status303SeeOther);
    }

    /// <summary>Empty where there is none.</summary>
    private static Result<string> KeyOf(HttpRequest request, SentForm sent)
    {
        var header = request.Headers[KeyHeader].ToString().Trim() is var text && text is ['"', .. var quoted, '"'] ? quoted : text;
        var field = sent.Data.Find(KeyField) is { IsNull: false } given ? given.AsText?.Trim() : "";
        var key = header.Length > 0 ? header : field;
        return key?.Length <= MostKeyLength ? key : Problem.Invalid(header.Length > 0 ? KeyHeader : KeyField, $"Send one text of up to {Wording.Count(MostKeyLength, "character")}.");
    }
}
