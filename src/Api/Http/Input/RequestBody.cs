using System.Buffers;
using System.IO.Pipelines;
using FormState.Api.Http.Errors;

namespace FormState.Api.Http.Input;

internal static class RequestBody
{
    public static Problem TooSlow { get; } = ErrorKind.RequestTimeout.Because("The body arrived too slowly. Send it again.");

    public static Problem TooLarge(long limit) => ErrorKind.PayloadTooLarge.Because($"The body is larger than the limit of {Wording.Bytes(limit)}.");

    /// <summary>The whole body, once there is room to work on it. The caller disposes of it.</summary>
    public static async ValueTask<Result<PooledBuffer>> ReadAsync(HttpContext http, int limit)
    {
        if (http.Request.ContentLength > limit)
        {
            return TooLarge(limit);
        }

        var body = await ReadAsync(http, http.Request.BodyReader, limit, alreadyRead: 0);
        if (body.Value?.Written.Length is > MemoryBudget.FreeBytes and var length && !await MemoryBudget.Of(http).TryWorkAsync(http, length))
        {
            body.Value!.Dispose();
            return MemoryBudget.Busy;
        }

        return body;
    }

    /// <summary>All that a pipe has, which may be one of several parts that share a limit.</summary>
    public static async ValueTask<Result<PooledBuffer>> ReadAsync(HttpContext http, PipeReader pipe, int limit, int alreadyRead)
    {
        // A declared length is only a claim, so little is set aside for it before the bytes arrive.
        var body = new PooledBuffer((int)Math.Clamp(http.Request.ContentLength ?? 0, 256, MemoryBudget.FreeBytes));
        CancellationTokenSource? deadline = null;
        try
        {
            while (true)
            {
                // Kestrel's own minimum rate is an average, which a client that sends much and then stalls meets for hours.
                var read = pipe.TryRead(out var ready) ? ready : await pipe.ReadAsync((deadline ??= new CancellationTokenSource(MemoryBudget.Of(http).Patience)).Token);
                var (arrived, total) = ((int)read.Buffer.Length, alreadyRead + body.Written.Length + read.Buffer.Length);
                var problem = total > limit ? TooLarge(limit) : total > MemoryBudget.FreeBytes && !MemoryBudget.Of(http).TryHold(http, arrived) ? MemoryBudget.Busy : null;
                if (problem is null && arrived > 0)
                {
                    read.Buffer.CopyTo(body.GetSpan(arrived));
                    body.Advance(arrived);
                }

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
}
