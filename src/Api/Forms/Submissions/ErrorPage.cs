using System.Text.Json;
using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Forms.Definitions;
using FormState.Core.Forms.Values;
using FormState.Core.Localization;
using Microsoft.Net.Http.Headers;

namespace FormState.Api.Forms.Submissions;

/// <summary>
/// What a browser's plain form post gets for any failure: an error summary, and a form that holds what was typed.
/// </summary>
internal sealed class ErrorPage(Locale callersLocale)
{
    /// <summary>What the page holds beside the errors.</summary>
    private enum Detail
    {
        Form,
        Values,
        None,
    }

    public SentForm? Sent { get; set; }

    public Form? Form { get; set; }

    public RequestCulture? Culture { get; set; }

    public static void OfferTo(HttpContext http)
    {
        if (PrefersHtml(http.Request) && !Precognition.IsAsked(http.Request))
        {
            var page = new ErrorPage(LocaleCatalog.FromAcceptLanguage(http.Request.Headers.AcceptLanguage));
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

    /// <summary>Where the form is too much work to draw, a plainer page still holds what was typed.</summary>
    private HtmlPage Render(ErrorEnvelope error)
    {
        if (TryRender(error, Detail.Form) is { } whole)
        {
            return whole;
        }

        Work.Renew();
        if (TryRender(error, Detail.Values) is { } plain)
        {
            return plain;
        }

        Work.Waive();
        return Render(error, Detail.None);
    }

    private HtmlPage? TryRender(ErrorEnvelope error, Detail detail)
    {
        try
        {
            return Render(error, detail);
        }
        catch (Exception spent) when (spent is WorkLimitException or InsufficientMemoryException)
        {
            return null;
        }
    }

    private HtmlPage Render(ErrorEnvelope error, Detail detail)
    {
        var culture = Culture is null ? null : Form?.CultureFor(Culture) ?? Culture;
        var locale = culture?.Locale ?? callersLocale;
        var phrases = locale.Data.Phrases;
        var title = Form?.TextsFor(locale).Title ?? phrases["plain.notSent"];
        var page = new HtmlPage(title, locale, phrases.Format("plain.error", title));
        page.Add($"""<div class="notice error" role="alert" tabindex="-1" autofocus>""");
        page.Add($"""<h2>{phrases["page.problem"]}</h2><p dir="auto">{error.Message}</p><ul>""");
        foreach (var violation in error.Violations)
        {
            page.Add($"""<li><a href="#{violation.InputId}">{violation.Message}</a></li>""");
        }

        page.Add($"</ul></div>");
        if (detail == Detail.None || Sent is null || Culture is null || (Form is null && Sent.Fields.Count == 0))
        {
            return page.Add($"<p>{phrases["plain.goBack"]}</p>");
        }

        page.Add($"""<form class="card stack" method="post" enctype="multipart/form-data" novalidate>""");
        page.Add($"""<input type="hidden" name="{IdempotencyKeys.Field}" value="{IdempotencyKeyFor(Sent, error)}">""");
        var inputs = new PlainInputs(page, error, Sent, phrases);
        if (Form is null || detail == Detail.Values)
        {
            inputs.AddUnknown();
        }
        else
        {
            var fields = new PlainFields(page, inputs, Form.TextsFor(locale), phrases);
            fields.AddAll(Form, StateLocale(page, Form, Sent, Culture));

            // Otherwise a program could get past the decoy by way of this page.
            if (Honeypot.IsFilled(Form, Sent))
            {
                page.Add($"""<input type="hidden" name="{Form.Definition.Honeypot}" value="1">""");
            }
        }

        return page.Add($"""<p><button class="primary">{phrases["plain.sendAgain"]}</button></p></form>""");
    }

    /// <summary>
    /// Says in which locale this page's numbers are typed, and gives the values with theirs written so.
    /// </summary>
    private static JsonMap StateLocale(HtmlPage page, Form form, SentForm sent, RequestCulture culture)
    {
        var locale = form.CultureFor(culture).Locale;
        if (form.FieldAt([SentForm.LocaleField]) is null)
        {
            page.Add($"""<input type="hidden" name="{SentForm.LocaleField}" value="{locale.Tag}">""");
        }

        var asSent = sent.NumbersFor(form, culture).Value ?? NumberReader.Invariant;
        var separator = NumberReader.TypedIn(locale).DecimalSeparator;
        var values = sent.Bind(form, new Faults(int.MaxValue));
        if (sent.ReadAs(form, culture).Value is { } reading)
        {
            values = FormValues.WithFixed(form.Fields, values, reading.Data);
        }

        return FormValues.MapNumbers(form.Fields, values, (kind, value) =>
            kind.Cast(value, asSent) is JsonScalar { Kind: JsonValueKind.Number } number
                ? JsonData.Of(number.Text.Replace('.', separator))
                : value
        );
    }
}
