using FormState.Api.Forms.Submissions;
using FormState.Api.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace FormState.Api.Tests.Admin;

public abstract class ReindexTests(Provider provider) : StoredFormTest(provider)
{
    [Fact]
    public async Task Rows_of_an_earlier_release_are_found_once_they_are_indexed_again()
    {
        var app = UseOwnServer();
        await Publish(FormOf("""{"name":"name","type":"text"},{"name":"photo","type":"file"}"""));
        var photo = (await Upload(Multipart.Png, "Lee\u2011Park.png")).Data.At("id");
        await Submit($$"""{"name":"Ann","photo":"{{photo}}"}""");
        await Task.WhenAll(Enumerable.Range(0, 250).Select(_ => Submit("""{"name":"O’Hara"}""")));
        await app
            .Services.GetRequiredService<Database>()
            .WriteAsync(db =>
                db.Submissions.ExecuteUpdateAsync(set =>
                    set.SetProperty(row => row.SearchText, "o’hara").SetProperty(row => row.IndexVersion, 0)
                )
            );

        app.Services.GetRequiredService<Reindexer>().Wake();

        await Eventually(() => Server.Get($"{List}?q=o'hara", Admin), answer => answer.Json.At("meta.total") == "250");
        await Eventually(() => Server.Get($"{List}?q=lee-park", Admin), answer => answer.Json.At("meta.total") == "1");
        Assert.Equal(0, await Read(db => db.Submissions.CountAsync(row => row.IndexVersion == 0)));
    }

    public sealed class OnSqlite() : ReindexTests(Provider.Sqlite);

    [Trait("Needs", "postgres")]
    public sealed class OnPostgres() : ReindexTests(Provider.Postgres);
}
