namespace FormState.Load.Http;

/// <summary>Bare Kestrel: it reads the whole request, and returns the bytes that FormState would.</summary>
internal static class Floor
{
    public static async Task RunAsync(string port, string replyFile)
    {
        var reply = await File.ReadAllBytesAsync(replyFile);
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().UseUrls($"http://127.0.0.1:{port}");
        var app = builder.Build();
        app.Run(async http =>
        {
            for (var ended = false; !ended; )
            {
                var read = await http.Request.BodyReader.ReadAsync();
                http.Request.BodyReader.AdvanceTo(read.Buffer.End);
                ended = read.IsCompleted;
            }

            http.Response.ContentType = "application/json; charset=utf-8";
            http.Response.ContentLength = reply.Length;
            await http.Response.BodyWriter.WriteAsync(reply);
        });
        await app.RunAsync();
    }
}
