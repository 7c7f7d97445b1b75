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
using Microsoft.AspNetCore.Http.Features;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Admin.Keys;

internal static class KeyEndpoints
{
    private static readonly Problem NotFound = ErrorKind.NotFound.Because("There is no such key.");

    public static void MapKeys(this IEndpointRouteBuilder admin)
    {
        var keys = admin.MapGroup("").WithTags("Admin: keys");
        keys.MapGet("/me", Me).OpenTo(Role.Support).Describe("getOwnKey", "Get the name and role of the key in use");
        keys.MapGet("/keys", ListAsync).Describe("listKeys", "List the keys that work");
        keys.MapPost("/keys", CreateAsync).Describe("createKey", "Make a key", """{ "name": "Front desk", "role": "operator" }""").Answers(201, "The key, with its secret.");
        keys.MapDelete("/keys/{id}", RevokeAsync).CanFailWith(ErrorKind.Conflict)
            .Describe("revokeKey", "Revoke a key", """{ "id": "9b1c7a52-64de-4f0b-8c3a-7e2d5f901a46" }""").Answers(204, "Revoked.");
    }

    private static AccessKey Show(KeyEntity key) => new() { Id = key.Id.ToString(), Name = key.Name, Role = key.Role, CreatedAt = key.CreatedAt };

    private static Reply<AccessKey> Me(HttpContext http) => Show(http.Features.GetRequiredFeature<KeyEntity>());

    private static Task<PageReply<AccessKey>> ListAsync(Query<PageQuery> query, HttpRequest request, Database database) => database.ReadAsync(db =>
        new Pager(request, query.Value, "key").ReadAsync(db.Keys.Where(key => key.RevokedAt == null), key => key.Number, key => new Keyed<KeyEntity>(key.Number, key), Show));

    private static async Task<Reply<AccessKey>> CreateAsync(Body<CreateKeyRequest> body, Actor actor, Database database)
    {
        var secret = KeyRing.NewSecret();
        var key = KeyRing.NewKey(body.Value.Name!.Trim(), body.Value.Role!.Value, secret, actor.Now);
        await database.WriteAsync(async db =>
        {
            await db.LockAsync("keys");
            db.Keys.Add(key);
            await actor.RecordAsync(db, "key.created", "key", key.Id.ToString(), after: KeyRing.Describe(key));
        });
        return new Reply<AccessKey>(Show(key) with { Key = secret }, StatusCodes.Status201Created);
    }

    private static async Task<IResult> RevokeAsync(string id, Actor actor, Database database) => NoContent.Or(!Guid.TryParse(id, out var known) ? NotFound : (await database.WriteAsync<bool>(async db =>
    {
        await db.LockAsync("keys");
        var (own, working) = (Guid.Parse(actor.Id), db.Keys.Where(key => key.RevokedAt == null));
        if (await working.FirstOrDefaultAsync(key => key.Id == known) is not { } revoked)
        {
            return NotFound;
        }

        // Two admins who revoke each other at once would leave none.
        if (known == own || !await working.AnyAsync(key => key.Id == own))
        {
            return ErrorKind.Conflict.Because("A key can't revoke itself. Use another admin key.");
        }

        revoked.RevokedAt = actor.Now;
        await actor.RecordAsync(db, "key.revoked", "key", known.ToString(), before: KeyRing.Describe(revoked));
        return true;
    })).Problem);
}

internal sealed class CreateKeyRequestValidator : AbstractValidator<CreateKeyRequest>
{
    public CreateKeyRequestValidator()
    {
        RuleFor(request => request.Name).Filled().NoLongerThan(100).WithoutNul();
        RuleFor(request => request.Role).Given();
    }
}
