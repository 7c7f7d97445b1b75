using System.Text;
using FluentValidation;
using FormState.Api.Http.Clients;
using FormState.Api.Http.Errors;
using FormState.Api.Http.Input;
using FormState.Api.Http.OpenApi;
using FormState.Core.Budgets;
using FormState.Core.Input;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.AspNetCore.Server.Kestrel.Transport.Sockets;

namespace FormState.Api.Http;

/// <summary>What every route shares: the error envelope, forgiving input, limits and CORS.</summary>
internal static class HttpLayer
{
    public static void AddHttpLayer(this WebApplicationBuilder builder)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

        var services = builder.Services;
        services.AddSettings<ServerLimits>("Limits");
        services.AddSingleton<Limits>(provider => provider.GetRequiredService<ServerLimits>());
        services.AddSingleton<IClock>(SystemClock.Instance);

        services.AddSingleton(typeof(RequestReader<>));
        services.AddValidatorsFromAssemblies(
            [typeof(FormEngine).Assembly, typeof(HttpLayer).Assembly],
            ServiceLifetime.Singleton,
            includeInternalTypes: true
        );
        services.AddSettings<RateLimitSettings>("RateLimit");
        services.AddSingleton<ClientLimiter>().AddSingleton<MemoryBudget>();
        services.AddProxies();
        services.AddPublicUrl();
        services.AddCorsPolicies();
        services
            .AddOptions<KestrelServerOptions>()
            .Configure<ServerLimits>(
                (kestrel, limits) =>
                {
                    kestrel.AddServerHeader = false;
                    kestrel.RequestHeaderEncodingSelector = HeaderEncoding.For;
                    kestrel.Limits.MaxConcurrentConnections = limits.Connections;
                    // Kestrel refuses by hanging up, or with no body. It gets room, so that the API's own checks answer
                    // first.
                    kestrel.Limits.MaxRequestBodySize = limits.BodyBytes + (128L << 20);
                    kestrel.Limits.MaxRequestLineSize = 2 * QueryData.MaxCharacters;
                }
            );
        // The default would buffer 1 MiB for each connection, outside the memory budget.
        services.Configure<SocketTransportOptions>(sockets => sockets.MaxReadBufferSize = 4 * QueryData.MaxCharacters);
        services.AddSingleton<IMemoryPoolFactory<byte>, TransferBuffers>();
        services.Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(20));
    }

    public static void UseHttpLayer(this WebApplication app)
    {
        app.UseProxies();
        app.UseMiddleware<ErrorEnvelopeMiddleware>();
        app.UseMiddleware<RequestBudgetMiddleware>();
        app.UseCorsPolicies();
        app.UseRoutingWithHead();
    }

    /// <summary>
    /// The /v1 group. A handler in it runs only once its <see cref="Body{T}"/> and <see cref="Query{T}"/> are valid.
    /// </summary>
    public static RouteGroupBuilder MapApi(this IEndpointRouteBuilder app) =>
        app.MapGroup("/v1")
            .AddEndpointFilter(
                (call, next) =>
                {
                    var arguments = call.Arguments;
                    for (var index = 0; index < arguments.Count; index++)
                    {
                        if (arguments[index] is RequestInput { Problem: { } problem })
                        {
                            return ValueTask.FromResult<object?>(new ProblemReply(problem));
                        }
                    }

                    // What is stored must open whatever it costs. It was held to the budget when it was written.
                    var request = call.HttpContext.Request;
                    if (request.IsRead() || HttpMethods.IsDelete(request.Method))
                    {
                        Work.Waive();
                    }

                    return next(call);
                }
            );

    public static void MapHealth(this IEndpointRouteBuilder app) =>
        app.MapGet("/healthz", Live).WithTags("Health").Describe("checkLiveness", "Check that the server is running");

    private static Reply<Health> Live() => new Health { Status = "ok" };
}
