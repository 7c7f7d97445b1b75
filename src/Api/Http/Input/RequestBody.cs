using System.Buffers;
using FormState.Api.Http.Errors;

namespace FormState.Api.Http.Input;

internal static class RequestBody
{
    // A declared length is only a claim, so little is set aside for it before the bytes arrive.
    private const int MostReserved = 64 << 10;

    public static Problem TooLarge(long limit) => ErrorKind.PayloadTooLarge.Because($"The body is larger than the limit of {Wording.Bytes(limit)}.");

    /// <summary>The whole body. The caller disposes of it.</summary>
    public static async ValueTask<Result<PooledBuffer>> ReadAsync(HttpContext http, int limit)
    {
        var declared = http.Request.ContentLength ?? 0;
        if (declared > limit)
        {
            return TooLarge(limit);
        }

        var pipe = http.Request.BodyReader;
        var body = new PooledBuffer((int)Math.Clamp(declared, 256, MostReserved));
        while (true)
        {
            var read = await pipe.ReadAsync();
            var arrived = read.Buffer;
            var fits = body.Written.Length + arrived.Length <= limit;
            if (fits && !arrived.IsEmpty)
            {
                arrived.CopyTo(body.GetSpan((int)arrived.Length));
                body.Advance((int)arrived.Length);
            }

            pipe.AdvanceTo(arrived.End);
            if (!fits)
            {
                body.Dispose();
                return TooLarge(limit);
            }

            if (read.IsCompleted)
            {
                return body;
            }
        }
    }
}
