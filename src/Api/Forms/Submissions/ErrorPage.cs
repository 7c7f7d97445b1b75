using System.Text.Json;
using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Core.Errors;
using FormState.Core.Forms.Definitions;
using FormState.Core.Forms.Values;
using FormState.Core.Localization;
using Microsoft.Net.Http.Headers;

namespace FormState.Api.Forms.Submissions;

/// <summary>
/// What a browser's plain form post gets for any failure: an error summary, and a form that holds what was typed.
/// </summary>
internal sealed class ErrorPage
{
    public SentForm? Sent { get; set; }

    public Form? Form { get; set; }

    public RequestCulture? Culture { get; set; }

    public static void OfferTo(HttpContext http)
    {
        if (PrefersHtml(http.Request) && !Precognition.IsAsked(http.Request))
        {
            var page = new ErrorPage();
            http.Features.Set(page);
            http.Features.Set<ProblemPage>(page.Render);
        }
    }

    private static bool PrefersHtml(HttpRequest request)
    {
        var accepted = request.GetTypedHeaders().Accept;
        var html = accepted.Where(type => type.MediaType == "text/html");
        var json = accepted.Where(type => type.MediaType.EndsWith("json", StringComparison.Ordinal));
        return BestQuality(html) > BestQuality(json);
    }

    private static double BestQuality(IEnumerable<MediaTypeHeaderValue> types) =>
        types.Select(type => type.Quality ?? 1).DefaultIfEmpty(0).Max();

    private static string IdempotencyKeyFor(SentForm sent, ErrorEnvelope error)
    {
        // After a reused key, only a new one can succeed.
        var key = sent.Find(IdempotencyKeys.Field)?.AsText;
        var needsNewKey = error.Code == ProblemKind.IdempotencyKeyReused.Code();
        return needsNewKey || string.IsNullOrEmpty(key) ? Guid.NewGuid().ToString() : key;
    }

    private HtmlPage Render(ErrorEnvelope error)
    {
        var page = new HtmlPage(Form?.Title ?? "Your form was not sent", "Error: ");
        page.Add($"""<div class="notice error" role="alert" tabindex="-1" autofocus>""");
        page.Add($"""<h2>There is a problem</h2><p>{error.Message}</p><ul>""");
        foreach (var violation in error.Violations)
        {
            page.Add($"""<li><a href="#{violation.InputId}">{violation.Message}</a></li>""");
        }

        page.Add($"</ul></div>");
        if (Sent is null || Culture is null || (Form is null && Sent.Fields.Count == 0))
        {
            return page.Add($"<p>Use your browser's Back button to return to what you typed.</p>");
        }

        page.Add($"""<form class="card stack" method="post" enctype="multipart/form-data" novalidate>""");
        page.Add($"""<input type="hidden" name="{IdempotencyKeys.Field}" value="{IdempotencyKeyFor(Sent, error)}">""");
        var fields = new PlainFields(page, error, Sent);
        if (Form is null)
        {
            fields.AddUnknown();
        }
        else
        {
            fields.AddAll(Form, StateLocale(page, Form, Sent, Culture));
        }

        return page.Add($"""<p><button class="primary">Send again</button></p></form>""");
    }

    /// <summary>
    /// Says in which locale this page's numbers are typed, and gives the values with theirs written so.
    /// </summary>
    private static JsonMap StateLocale(HtmlPage page, Form form, SentForm sent, RequestCulture culture)
    {
        var locale = culture.LocaleFor(sent.Find(SentForm.LocaleField)?.AsString);
        if (form.FieldAt([SentForm.LocaleField]) is null)
        {
            page.Add($"""<input type="hidden" name="{SentForm.LocaleField}" value="{locale.Tag}">""");
        }

        var asSent = sent.NumbersFor(form, culture).Value ?? NumberReader.Invariant;
        var separator = NumberReader.TypedIn(locale).DecimalSeparator;
        return FormValues.MapNumbers(form.Fields, sent.Bind(form, new Faults(int.MaxValue)), (kind, value) =>
            kind.Cast(value, asSent) is JsonScalar { Kind: JsonValueKind.Number } number
                ? JsonData.Of(number.Text.Replace('.', separator))
                : value
        );
    }
}
