using FluentValidation;
using FormState.Api.Admin.Audit;
using FormState.Api.Admin.Listing;
using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Api.Http.Input;
using FormState.Api.Http.OpenApi;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using FormState.Contracts.Admin;
using FormState.Core.Errors;
using FormState.Core.Input;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Admin.Keys;

internal static class KeyEndpoints
{
    private static readonly Problem NotFound = ProblemKind.NotFound.Because("There is no such key.");

    public static void MapKeys(this IEndpointRouteBuilder admin)
    {
        var keys = admin.MapGroup("").WithTags("Admin: keys");
        keys.MapGet("/me", Me).OpenTo(Role.Support).Describe("getOwnKey", "Get the name and role of the key in use");
        keys.MapGet("/keys", ListAsync).Describe("listKeys", "List the keys that work");
        keys.MapPost("/keys", CreateAsync)
            .Describe("createKey", "Make a key", """{ "name": "Front desk", "role": "operator" }""")
            .Answers(201, "The key, with its secret.");
        keys.MapDelete("/keys/{id}", RevokeAsync)
            .CanFailWith(ProblemKind.Conflict)
            .Describe("revokeKey", "Revoke a key", """{ "id": "9b1c7a52-64de-4f0b-8c3a-7e2d5f901a46" }""")
            .Answers(204, "Revoked.");
    }

    private static AccessKey Show(KeyEntity key) =>
        new()
        {
            Id = key.Id.ToString(),
            Name = key.Name,
            Role = key.Role,
            CreatedAt = key.CreatedAt,
        };

    private static Reply<AccessKey> Me(HttpContext http) => Show(http.Features.GetRequiredFeature<KeyEntity>());

    private static async Task<PageReply<AccessKey>> ListAsync(
        Query<PageQuery> query,
        HttpRequest request,
        Database database,
        CancellationToken cancel
    )
    {
        var pager = new Pager(request, query.Value, "key");
        var page = await database.ReadAsync(
            db =>
                pager.ReadAsync(
                    db.Keys.Where(key => key.RevokedAt == null),
                    key: row => row.Number,
                    columns: row => new Keyed<KeyEntity>(row.Number, row, 0),
                    cancel
                ),
            cancel
        );
        return page.Show(Show);
    }

    private static async Task<Reply<AccessKey>> CreateAsync(Body<CreateKeyRequest> body, Actor actor, Database database)
    {
        var secret = KeyRing.NewSecret();
        var name = Validated.Member(body.Value.Name).Trim();
        var key = KeyRing.NewKey(name, Validated.Member(body.Value.Role), secret, actor.Now);
        await database.WriteAsync(async db =>
        {
            await db.LockAsync("keys");
            db.Keys.Add(key);
            await actor.RecordAsync(db, "key.created", "key", key.Id.ToString(), after: KeyRing.Describe(key));
        });
        return new Reply<AccessKey>(Show(key) with { Key = secret }, StatusCodes.Status201Created);
    }

    private static async Task<IResult> RevokeAsync(string id, Actor actor, Database database)
    {
        if (!Guid.TryParse(id, out var keyId))
        {
            return new ProblemReply(NotFound);
        }

        return NoContent.Or(await database.TryWriteAsync(db => MarkRevokedAsync(db, keyId, actor)));
    }

    private static async Task<Problem?> MarkRevokedAsync(FormsContext db, Guid id, Actor actor)
    {
        await db.LockAsync("keys");
        var working = db.Keys.Where(key => key.RevokedAt == null);
        var revoked = await working.FirstOrDefaultAsync(key => key.Id == id);
        if (revoked is null)
        {
            return NotFound;
        }

        // The actor's own key is checked again, since two admins who revoke each other at once would leave none.
        var ownId = Guid.Parse(actor.Id);
        if (id == ownId || !await working.AnyAsync(key => key.Id == ownId))
        {
            return ProblemKind.Conflict.Because("A key can't revoke itself. Use another admin key.");
        }

        revoked.RevokedAt = actor.Now;
        await actor.RecordAsync(db, "key.revoked", "key", id.ToString(), before: KeyRing.Describe(revoked));
        return null;
    }
}

internal sealed class CreateKeyRequestValidator : RequestValidator<CreateKeyRequest>
{
    public CreateKeyRequestValidator()
    {
        RuleFor(request => request.Name).RequiredText().NoLongerThan(100).WithoutNul();
        RuleFor(request => request.Role).Required();
    }
}
