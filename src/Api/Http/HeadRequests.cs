namespace FormState.Api.Http;

/// <summary>HEAD is answered wherever GET is. The web server leaves the body out.</summary>
internal static class HeadRequests
{
    public static bool IsRead(this HttpRequest request) =>
        HttpMethods.IsGet(request.Method) || HttpMethods.IsHead(request.Method);

    /// <summary>Mapping HEAD on each route would list every one of them twice in the OpenAPI document.</summary>
    public static void UseRoutingWithHead(this WebApplication app)
    {
        app.Use(
            (http, next) =>
            {
                if (HttpMethods.IsHead(http.Request.Method))
                {
                    http.Items[typeof(HeadRequests)] = true;
                    http.Request.Method = HttpMethods.Get;
                }

                return next(http);
            }
        );
        app.UseRouting();
        app.Use(
            (http, next) =>
            {
                if (HttpMethods.IsGet(http.Request.Method) && http.Items.ContainsKey(typeof(HeadRequests)))
                {
                    http.Request.Method = HttpMethods.Head;
                }

                return next(http);
            }
        );
    }
}
