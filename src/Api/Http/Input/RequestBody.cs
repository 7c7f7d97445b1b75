using System.Buffers;
using System.IO.Pipelines;
using FormState.Core.Budgets;
using FormState.Core.Input;
using FormState.Core.Routes;

namespace FormState.Api.Http.Input;

internal static class RequestBody
{
    public static Problem TooSlow { get; } =
        ProblemKind.RequestTimeout.Because("The body arrived too slowly. Send it again.");

    /// <summary>The whole body, once there is room to work on it. The caller disposes of it.</summary>
    public static async ValueTask<Result<PooledBuffer>> ReadAsync(HttpContext http, int limit)
    {
        if (http.Request.ContentLength > limit)
        {
            return JsonRequests.TooLarge(limit);
        }

        var body = await ReadAsync(http, http.Request.BodyReader, limit, alreadyRead: 0);
        if (body.Failed || body.Value.Written.Length <= MemoryBudget.FreeBytes)
        {
            return body;
        }

        if (!await MemoryBudget.For(http).TryWorkAsync(http, body.Value.Written.Length))
        {
            body.Value.Dispose();
            return MemoryBudget.Busy;
        }

        return body;
    }

    /// <summary>All that a pipe has, which may be one of several parts that share a limit.</summary>
    public static async ValueTask<Result<PooledBuffer>> ReadAsync(
        HttpContext http,
        PipeReader pipe,
        int limit,
        int alreadyRead
    )
    {
        // A declared length is only a claim, so little is set aside for it before the bytes arrive.
        var body = new PooledBuffer((int)Math.Clamp(http.Request.ContentLength ?? 0, 256, MemoryBudget.FreeBytes));

        // Kestrel's own minimum rate is an average, which a client that sends much and then stalls meets for hours.
        // Most bodies are there at once, so the timer is made only when one has to be waited for.
        CancellationTokenSource? deadline = null;
        try
        {
            while (true)
            {
                if (!pipe.TryRead(out var read))
                {
                    deadline ??= new CancellationTokenSource(MemoryBudget.For(http).TransferTimeout);
                    read = await pipe.ReadAsync(deadline.Token);
                }

                var problem = Append(http, body, read.Buffer, limit, alreadyRead);
                pipe.AdvanceTo(read.Buffer.End);
                if (problem is not null)
                {
                    body.Dispose();
                    return problem;
                }

                if (read.IsCompleted)
                {
                    return body;
                }
            }
        }
        catch (OperationCanceledException) when (deadline?.IsCancellationRequested == true)
        {
            body.Dispose();
            return TooSlow;
        }
        finally
        {
            deadline?.Dispose();
        }
    }

    private static Problem? Append(
        HttpContext http,
        PooledBuffer body,
        ReadOnlySequence<byte> arrived,
        int limit,
        int alreadyRead
    )
    {
        var total = alreadyRead + body.Written.Length + arrived.Length;
        if (total > limit)
        {
            return JsonRequests.TooLarge(limit);
        }

        if (total > MemoryBudget.FreeBytes && !MemoryBudget.For(http).TryHold(http, arrived.Length))
        {
            return MemoryBudget.Busy;
        }

        if (!arrived.IsEmpty)
        {
            arrived.CopyTo(body.GetSpan((int)arrived.Length));
            body.Advance((int)arrived.Length);
            Work.Allow(arrived.Length);
        }

        return null;
    }
}
