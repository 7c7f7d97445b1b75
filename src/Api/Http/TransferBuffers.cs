using System.Buffers;
using Microsoft.AspNetCore.Connections;

namespace FormState.Api.Http;

/// <summary>
/// The blocks that Kestrel receives into and sends from. Its own have 4 KiB, so a form of 100 rows would take four
/// rounds of system calls to arrive. An idle connection holds no block.
/// </summary>
internal sealed class TransferBuffers : MemoryPool<byte>, IMemoryPoolFactory<byte>
{
    private const int BlockBytes = 16 << 10;

    public override int MaxBufferSize => BlockBytes;

    public MemoryPool<byte> Create(MemoryPoolOptions? options = null) => this;

    public override IMemoryOwner<byte> Rent(int minBufferSize = -1) => Shared.Rent(Math.Max(minBufferSize, BlockBytes));

    // The blocks belong to the shared pool.
    protected override void Dispose(bool disposing) { }
}
