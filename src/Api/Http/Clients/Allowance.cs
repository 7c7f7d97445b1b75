namespace FormState.Api.Http.Clients;

/// <summary>What one request may use: memory on this node, and its client's share of storage.</summary>
internal readonly record struct Allowance(HttpContext Http)
{
    /// <summary>Asks for room to hold this many bytes of objects in all.</summary>
    public Problem? Reserve(long bytes) => MemoryClaim.ForObjects(Http).Reserve(bytes);

    /// <summary>Asks for room to parse this much stored JSON.</summary>
    public Problem? ReserveForJson(long bytes) => Reserve(bytes * MemoryBudget.ParsedWeight);

    public Problem? Store(long bytes) =>
        Http.RequestServices.GetRequiredService<ClientLimiter>().TakeBytes(Http, bytes);
}
