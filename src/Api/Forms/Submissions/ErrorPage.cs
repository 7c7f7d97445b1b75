using FormState.Api.Forms.Definitions;
using FormState.Api.Http;
using FormState.Api.Http.Errors;

namespace FormState.Api.Forms.Submissions;

/// <summary>What a browser's plain form post gets for any failure: an error summary, and a form that holds what was typed.</summary>
internal sealed class ErrorPage
{
    public SentForm? Sent { get; set; }

    public Form? Form { get; set; }

    public static void OfferTo(HttpContext http)
    {
        var accepted = http.Request.GetTypedHeaders().Accept;
        double QualityOf(Func<string, bool> matches) => accepted.Where(type => matches(type.MediaType.Value ?? "")).Max(type => (double?)(type.Quality ?? 1)) ?? 0;
        if (QualityOf(type => type == "text/html") > QualityOf(type => type.EndsWith("json", StringComparison.Ordinal)) && !Precognition.IsAsked(http.Request))
        {
            var page = new ErrorPage();
            http.Features.Set(page);
            http.Features.Set<ProblemPage>(page.Render);
        }
    }

    private HtmlPage Render(ErrorEnvelope error)
    {
        var page = new HtmlPage(Form?.Definition.Title ?? "Your form was not sent", "Error: ");
        page.Add($"""<div class="notice error" role="alert" tabindex="-1" autofocus><h2>There is a problem</h2><p>{error.Message}</p><ul>""");
        foreach (var violation in error.Violations)
        {
            page.Add($"""<li><a href="#{violation.InputId}">{violation.Message}</a></li>""");
        }

        page.Add($"</ul></div>");
        if (Sent is null || (Form is null && Sent.Data.Count == 0))
        {
            return page.Add($"<p>Use your browser's Back button to return to what you typed.</p>");
        }

        // After a reused key, only a new one can succeed.
        var key = error.Code == ErrorKind.IdempotencyKeyReused.Code ? null : Sent.Data.Find(SubmissionEndpoints.KeyField)?.AsText;
        page.Add($"""<form class="card stack" method="post" enctype="multipart/form-data" novalidate>""");
        page.Add($"""<input type="hidden" name="{SubmissionEndpoints.KeyField}" value="{(string.IsNullOrEmpty(key) ? Guid.NewGuid().ToString() : key)}">""");
        new PlainFields(page, error, Sent).AddAll(Form);
        return page.Add($"""<p><button class="primary">Send again</button></p></form>""");
    }
}
