using FormState.Api;
using FormState.Api.Admin;
using FormState.Api.Forms;
using FormState.Api.Http;
using FormState.Api.Http.OpenApi;
using FormState.Api.Pages;
using FormState.Api.Storage;
using FormState.Api.Validation;
using FormState.Api.Widgets.Calendars;
using FormState.Api.Widgets.DateRanges;
using FormState.Api.Widgets.KeyValues;
using FormState.Api.Widgets.Progress;
using FormState.Api.Widgets.Repeaters;
using FormState.Api.Widgets.Sliders;

if (CommandLine.Answer(args) is { } exitCode)
{
    return exitCode;
}

var builder = Launch.CreateBuilder(args);
builder.AddHttpLayer();
builder.AddTelemetry(CommandLine.Version);
builder.Services.AddCompression();
builder.Services.AddApiDocument();
builder.Services.AddSingleton<RuleSetCache>();
builder.Services.AddStorage();
builder.Services.AddForms();
builder.Services.AddAdmin();

return await Launch.RunAsync(builder, app =>
{
    app.UseCompression();
    app.UsePageAssets();
    app.UseHttpLayer();
    app.UseStorage();
    app.UseAuthentication();
    app.UseAuthorization();
    app.MapApiDocument();
    app.MapHealth();

    // These need no key and no database, so they skip the middleware for both.
    var api = app.MapApi();
    api.ShortCircuit();
    api.MapRepeaters();
    api.MapKeyValues();
    api.MapCalendars();
    api.MapDateRanges();
    api.MapProgress();
    api.MapSliders();
    api.MapValidation();
    app.MapForms();
    app.MapAdmin();
    app.MapPages();
});
