namespace FormState.Api.Deliveries;

/// <summary>Some deliveries of one receiver, which no other node takes until the lease ends.</summary>
internal sealed class Lease(List<Ticket> tickets, long end)
{
    public List<Ticket> Tickets => tickets;

    public List<long> Numbers { get; } = tickets.ConvertAll(ticket => ticket.Number);

    /// <summary>It is also each delivery's due time, until someone else changes that.</summary>
    public long End { get; set; } = end;
}
