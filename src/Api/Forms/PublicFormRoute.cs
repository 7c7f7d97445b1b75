using FormState.Api.Forms.Submissions;
using FormState.Api.Http;
using FormState.Api.Http.Clients;
using FormState.Api.Http.Errors;

namespace FormState.Api.Forms;

/// <summary>Marks the routes that anyone may call and that reach the database.</summary>
internal sealed class PublicFormRoute
{
    /// <summary>Runs before any body is read, so that a refused client costs little.</summary>
    public static Task PrepareAsync(HttpContext http, RequestDelegate next)
    {
        var submits = http.GetEndpoint()?.Metadata.GetMetadata<SubmitRoute>() is not null;
        http.Response.Headers.CacheControl = "no-store";
        if (submits)
        {
            Precognition.MarkReply(http);
            ErrorPage.OfferTo(http);
        }

        var problem = http.Request.IsRead() ? null : AdmitWrite(http, submits);
        return problem is null ? next(http) : new ProblemReply(problem).ExecuteAsync(http);
    }

    private static Problem? AdmitWrite(HttpContext http, bool submits)
    {
        if (!submits && Precognition.IsAsked(http.Request))
        {
            return Problem.Invalid(
                "Precognition",
                "Only the submissions route speaks Precognition. This one would store the request."
            );
        }

        return http.RequestServices.GetRequiredService<ClientLimiter>().Take(http, LimitedAction.AnonymousWrite);
    }
}

/// <summary>Marks the route that takes a form's data.</summary>
internal sealed class SubmitRoute;
