using FormState.Api.Http;
using FormState.Api.Http.Clients;
using FormState.Contracts.Forms;
using FormState.Core.Localization;

namespace FormState.Api.Forms.Drafts;

/// <summary>What every draft route does with its headers.</summary>
internal sealed record DraftCall(
    HttpContext Http,
    Caller Caller,
    DraftStore Drafts,
    DraftEditor Editor,
    Wizard Wizard,
    DraftViews Views
)
{
    public const string TokenHeader = "Draft-Token";

    public CancellationToken Cancel => Http.ReadCancellation();

    public string? IfMatch => Http.Request.Headers.IfMatch;

    // With [AsParameters], the request delegate generator would take the services for a JSON body.
    public static ValueTask<DraftCall?> BindAsync(HttpContext http)
    {
        var services = http.RequestServices;
        var call = new DraftCall(
            http,
            new Caller(Caller.CultureOf(http, services.GetRequiredService<IClock>())),
            services.GetRequiredService<DraftStore>(),
            services.GetRequiredService<DraftEditor>(),
            services.GetRequiredService<Wizard>(),
            services.GetRequiredService<DraftViews>()
        );
        return new(call);
    }

    public Task<Result<OpenDraft>> OpenAsync(string id) =>
        Drafts.OpenAsync(id, Http.Request.Headers[TokenHeader].ToString(), new Allowance(Http), Cancel);

    /// <summary>
    /// Opens a draft and checks If-Match. A submitted draft passes, so that a repeated submit gets its receipt.
    /// </summary>
    public async Task<Result<OpenDraft>> OpenIfMatchAsync(string id)
    {
        var draft = await OpenAsync(id);
        if (draft.Failed || draft.Value.IsSubmitted)
        {
            return draft;
        }

        return Revisions.Check(IfMatch, draft.Value.Row.Revision) ?? draft;
    }

    public RequestCulture CultureFor(LocaleQuery query) => Caller.Culture.WithLocale(query.Locale);

    /// <param name="check">More work on the merged draft, beside that for the reply.</param>
    public DraftPatch PatchOf(DraftValues body, LocaleQuery query, Func<OpenDraft, Task>? check = null)
    {
        var culture = CultureFor(query);
        return new DraftPatch(body.Values, Caller.Culture.NumbersFor(query.Locale), culture, BeforeSave);

        async Task BeforeSave(OpenDraft merged)
        {
            await (check?.Invoke(merged) ?? Task.CompletedTask);
            await Views.PrepareAsync(merged, culture, Cancel);
        }
    }

    public async Task<Result<OpenDraft>> SaveAsync(string id, DraftPatch values)
    {
        var draft = await OpenAsync(id);
        return draft.Failed ? draft : await Editor.PatchAsync(draft.Value, values, IfMatch);
    }

    public void SetETag(OpenDraft draft) => Http.Response.Headers.ETag = Revisions.ETagFor(draft.Row.Revision);

    public async Task<Result<Draft>> ShowAsync(Result<OpenDraft> draft, LocaleQuery query)
    {
        if (draft.Failed)
        {
            return draft.Problem;
        }

        SetETag(draft.Value);
        return await Views.BuildAsync(draft.Value, CultureFor(query), Cancel);
    }
}
