using FormState.Api;
using FormState.Api.Admin;
using FormState.Api.Deliveries;
using FormState.Api.Forms;
using FormState.Api.Http;
using FormState.Api.Http.OpenApi;
using FormState.Api.Pages;
using FormState.Api.Stateless;
using FormState.Api.Storage;

if (CommandLine.Answer(args) is { } exitCode)
{
    return exitCode;
}

var builder = Launch.CreateBuilder(args);
builder.AddHttpLayer();
builder.AddTelemetry(CommandLine.Version);
builder.Services.AddCompression();
builder.Services.AddApiDocument();
builder.Services.AddStateless();
builder.Services.AddStorage();
builder.Services.AddForms();
builder.Services.AddDeliveries();
builder.Services.AddAdmin();
builder.Services.AddPages();

return await Launch.RunAsync(builder, app =>
{
    app.UsePublicUrl();
    app.UseCompression();
    app.UsePageAssets();
    app.UseHttpLayer();
    app.UseStorage();
    app.UseAuthentication();
    app.UseAuthorization();
    app.MapApiDocument();
    app.MapHealth();
    app.MapStateless();
    app.MapForms();
    app.MapAdmin();
    app.MapPages();
});
