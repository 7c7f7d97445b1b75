using FluentValidation;
using FormState.Api.Admin.Audit;
using FormState.Api.Admin.Keys;
using FormState.Api.Admin.Listing;
using FormState.Api.Http;
using FormState.Api.Http.Input;
using FormState.Api.Http.OpenApi;
using FormState.Api.Storage;
using FormState.Contracts.Admin;
using FormState.Core.Input;

namespace FormState.Api.Admin.Bulk;

internal static class BulkEndpoints
{
    public static void MapBulk(this IEndpointRouteBuilder admin) =>
        admin
            .MapPost("/forms/{key}/submissions/bulk", ChangeAsync)
            .WithTags("Admin: submissions")
            .OpenTo(Role.Operator)
            .CanFailWith(ProblemKind.Conflict)
            .Describe(
                "changeStatuses",
                "Give many submissions one status",
                """{ "key": "contact", "filter": { "status": ["new"] }, "status": "archived", "dryRun": true }"""
            );

    private static async Task<Reply<BulkResult>> ChangeAsync(
        string key,
        Body<BulkRequest> body,
        Actor actor,
        Caller caller,
        SelectionResolver resolver,
        Database database,
        HttpContext http
    )
    {
        var request = body.Value;
        var cancel = http.ReadCancellation();
        var selection = await resolver.ResolveAsync(
            key,
            request.Filter ?? new SubmissionFilter(),
            caller.Culture,
            cancel
        );
        if (selection.Failed)
        {
            return selection.Problem.Under("filter");
        }

        // A submission that is named by its id is meant, spam or not.
        var change = new BulkChange(
            request,
            request.Ids is null ? selection.Value : selection.Value with { Spam = null },
            actor
        );
        return request.DryRun == true
            ? await database.ReadAsync(db => change.CountAsync(db, cancel), cancel)
            : await change.ApplyAsync(database);
    }
}

internal sealed class BulkRequestValidator : RequestValidator<BulkRequest>
{
    public BulkRequestValidator()
    {
        RuleFor(request => request.Ids)
            .AtMost(10_000, "id")
            .Must((request, ids) => request.Filter is null ? ids?.Count > 0 : ids is null)
            .WithMessage("Send either ids or a filter. The filter {} matches every submission.")
            .DependingOn("filter");
        RuleFor(request => request.Filter).CheckedBy(new SubmissionFilterValidator<SubmissionFilter>());
        RuleFor(request => request.Status).Required();
        RuleFor(request => request.ExpectedCount).AtLeast(0);
    }
}
