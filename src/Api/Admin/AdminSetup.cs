using FormState.Api.Admin.Audit;
using FormState.Api.Admin.Bulk;
using FormState.Api.Admin.Exports;
using FormState.Api.Admin.Keys;
using FormState.Api.Admin.Listing;
using FormState.Api.Admin.Publishing;
using FormState.Api.Admin.Receivers;
using FormState.Api.Admin.Submissions;
using FormState.Api.Http;
using FormState.Api.Http.OpenApi;
using FormState.Api.Storage;

namespace FormState.Api.Admin;

internal static class AdminSetup
{
    public static void AddAdmin(this IServiceCollection services)
    {
        services.AddKeyAuthorization();
        services.AddSingleton<Publisher>().AddSingleton<SubmissionEraser>();
        services.AddSingleton<SelectionResolver>().AddSingleton<SubmissionReader>().AddSingleton<SubmissionEditor>();
        services.AddSingleton<SubmissionLister>();
        services.AddJob<ExportWorker>();
    }

    public static void MapAdmin(this WebApplication app)
    {
        var admin = app.MapApi()
            .MapGroup("/admin")
            .ClosedByDefault()
            .CanFailWith(
                ProblemKind.Unauthenticated,
                ProblemKind.Forbidden,
                ProblemKind.RateLimited,
                ProblemKind.Unavailable
            );
        admin.MapPublishing();
        admin.MapAdminSubmissions();
        admin.MapBulk();
        admin.MapExports();
        admin.MapWebhooks();
        admin.MapRecipients();
        admin.MapDeliveries();
        admin.MapAudit();
        admin.MapKeys();
    }
}
