using FormState.Api.Forms.Definitions;
using FormState.Api.Forms.Drafts;
using FormState.Api.Forms.Files;
using FormState.Api.Forms.Submissions;
using FormState.Api.Http;
using FormState.Api.Http.OpenApi;
using FormState.Api.Storage;

namespace FormState.Api.Forms;

internal static class FormsSetup
{
    public static void AddForms(this IServiceCollection services)
    {
        services
            .AddSettings<ScannerSettings>()
            .Validate(
                settings => string.IsNullOrWhiteSpace(settings.ClamAv) || settings.Address is not null,
                "FormState:ClamAv must be host:port."
            );
        services.AddSingleton<VirusScanner>().AddSingleton<FormCatalog>().AddSingleton<FileStore>();
        services.AddSingleton<UnsubmittedSpace>().AddSingleton<DraftEditor>();
        services.AddSingleton<SubmissionChecker>().AddSingleton<SubmissionStore>().AddSingleton<Submitter>();
        services.AddSingleton<Outbox>();
        services.AddSingleton<DraftStore>().AddSingleton<DraftViews>().AddSingleton<Wizard>();
        services.AddJob<Sweeper>();
        services.AddJob<Reindexer>();
    }

    public static void MapForms(this WebApplication app)
    {
        Upload.WarnOfTempFolder(app.Logger);
        app.UseWhen(
            http => http.GetEndpoint()?.Metadata.GetMetadata<PublicFormRoute>() is not null,
            forms => forms.Use(PublicFormRoute.PrepareAsync)
        );
        var stored = app.MapApi()
            .WithMetadata(new PublicFormRoute())
            .CanFailWith(ProblemKind.RateLimited, ProblemKind.Unavailable);
        stored.MapFormViews();
        stored.MapSubmissions();
        stored.MapDrafts();
        stored.MapFiles();
        app.MapSuccessPage();
    }
}
