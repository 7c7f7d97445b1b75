using FormState.Api.Forms.Definitions;
using FormState.Api.Http;
using FormState.Api.Http.Clients;
using FormState.Api.Http.Errors;
using FormState.Api.Http.OpenApi;
using FormState.Contracts.Forms;
using FormState.Core.Localization;

namespace FormState.Api.Forms.Submissions;

internal static class SubmissionEndpoints
{
    public static void MapSubmissions(this IEndpointRouteBuilder api) =>
        api.MapPost("/forms/{key}/submissions", SubmitAsync)
            .WithTags("Submissions")
            .WithMetadata(new SubmitRoute(), new BodyMetadata(typeof(JsonMap), Required: true), new FormPostMetadata())
            .Describe(
                "submitForm",
                "Submit a form",
                """{ "key": "contact", "name": "Ada Lovelace", "email": "ada@example.com", "message": "Hello." }"""
            )
            .WithDescription(
                "The body is the form's data. It may also be URL-encoded or multipart, with names such as guest[name]. "
                    + "The field _locale says in which locale its numbers were typed."
            )
            .TakesHeader(IdempotencyKeys.Header, "The same key and payload give the first reply again, for 24 hours.")
            .TakesHeader(Precognition.Header, "With true, the data is only checked.")
            .TakesHeader(Precognition.OnlyHeader, "With Precognition: the fields to check, joined by commas.")
            .CanFailWith(ProblemKind.ValidationFailed, ProblemKind.IdempotencyKeyReused, ProblemKind.Conflict)
            .Replies<SubmissionReceipt>()
            .Answers(201, "Stored.")
            .Answers(204, "With Precognition: the data is valid.")
            .Answers(303, "Stored, for a browser's plain form post.");

    public static void MapSuccessPage(this IEndpointRouteBuilder app) =>
        app.MapGet("/forms/{key}/done", ShowSuccessAsync).ExcludeFromDescription();

    private static async Task<IResult> ShowSuccessAsync(
        string key,
        Caller caller,
        FormCatalog catalog,
        CancellationToken cancel
    )
    {
        var found = await catalog.FindAsync(key, cancel);
        if (found.Failed)
        {
            return new ProblemReply(found.Problem);
        }

        var form = found.Value.Form;
        var culture = form.CultureFor(caller.Culture);
        var page = new HtmlPage(form.TextsFor(culture.Locale).Title, culture.Locale);
        return page.Add($"""<p class="notice success" role="status" dir="auto">{form.SuccessMessage(culture)}</p>""");
    }

    private static async Task<IResult> SubmitAsync(
        string key,
        HttpContext http,
        Caller caller,
        FormCatalog catalog,
        Submitter submitter,
        Limits limits
    )
    {
        using var sent = new SentForm(limits, new Allowance(http));
        var page = http.Features.Get<ErrorPage>();
        page?.Sent = sent;
        page?.Culture = caller.Culture;

        // The body comes first, so that an error page has what was typed even while the database is down.
        var unreadable = await sent.ReadAsync(http);
        var culture = caller.Culture.WithLocale(sent.Find(SentForm.LocaleField)?.AsString);
        page?.Culture = culture;
        var found = await catalog.FindAsync(key, http.ReadCancellation());
        if (found.Failed)
        {
            return new ProblemReply(found.Problem);
        }

        page?.Form = found.Value.Form;
        if (unreadable is not null)
        {
            return new ProblemReply(unreadable);
        }

        var idempotencyKey = IdempotencyKeys.Read(http.Request, sent);
        if (idempotencyKey.Failed)
        {
            return new ProblemReply(idempotencyKey.Problem);
        }

        if (Precognition.IsAsked(http.Request))
        {
            var problem = await submitter.CheckAsync(
                found.Value,
                sent,
                reading => Precognition.Selection(http.Request, reading, limits),
                culture,
                http.RequestAborted
            );
            return problem is null ? Precognition.Success(http.Response) : new ProblemReply(problem);
        }

        var submitted = await submitter.SubmitAsync(
            found.Value,
            sent,
            idempotencyKey.Value,
            culture,
            http.ReadCancellation()
        );
        return submitted.Failed
            ? new ProblemReply(submitted.Problem)
            : Answer(submitted.Value, culture, http.Response, toBrowser: page is not null);
    }

    private static IResult Answer(Submitted submitted, RequestCulture culture, HttpResponse response, bool toBrowser)
    {
        if (submitted.Replayed)
        {
            response.Headers["Idempotent-Replayed"] = "true";
        }

        if (!toBrowser)
        {
            var receipt = submitted.Stored.ToReceipt(submitted.Form, culture);
            return new Reply<SubmissionReceipt>(receipt, StatusCodes.Status201Created);
        }

        response.Headers.Location = submitted.Form.RedirectUrl
            ?? response.HttpContext.Request.PublicPathOf($"/forms/{submitted.Form.Key}/done");
        return Results.StatusCode(StatusCodes.Status303SeeOther);
    }
}
