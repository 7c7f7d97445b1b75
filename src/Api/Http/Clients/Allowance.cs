namespace FormState.Api.Http.Clients;

/// <summary>A request's claim on its client's share of storage.</summary>
internal readonly record struct Allowance(HttpContext Http)
{
    public Problem? Store(long bytes) =>
        Http.RequestServices.GetRequiredService<ClientLimiter>().TakeBytes(Http, bytes);
}
