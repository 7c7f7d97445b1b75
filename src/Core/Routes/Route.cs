using System.Text;
using System.Text.Json.Serialization.Metadata;
using FluentValidation;
using FormState.Core.Input;
using FormState.Core.Localization;

namespace FormState.Core.Routes;

/// <summary>A request as a host has received it.</summary>
internal sealed record RouteCall(RequestCulture Culture)
{
    /// <summary>Without its question mark.</summary>
    public string Query { get; init; } = "";

    public ReadOnlyMemory<byte> Body { get; init; }

    public Encoding BodyEncoding { get; init; } = Input.BodyEncoding.StrictUtf8;

    /// <summary>What stands in the path for the route's parameter.</summary>
    public string Argument { get; init; } = "";
}

/// <summary>A success in its envelope, with the format to write it in.</summary>
internal sealed record RouteReply(object Envelope, JsonTypeInfo Format);

/// <summary>A route that needs no database. A POST reads its request from the body, and a GET from the query.</summary>
internal abstract class Route(string method, string path)
{
    public string Method { get; } = method;

    /// <summary>Its last part may be a parameter, such as {preset}.</summary>
    public string Path { get; } = path;

    public bool HasBody => Method == "POST";

    public string? Parameter => Path.EndsWith('}') ? Path[(Path.LastIndexOf('{') + 1)..^1] : null;

    public abstract Type RequestType { get; }

    public abstract Type ReplyType { get; }

    public abstract Result<RouteReply> Answer(RouteCall call);
}

internal sealed class Route<TRequest, TData>(
    string method,
    string path,
    Limits limits,
    Func<IValidator<TRequest>> createValidator,
    Func<TRequest, RouteCall, Result<TData>> run
) : Route(method, path)
    where TRequest : class
{
    // Validators take long to make, and a process may use only a few routes.
    private readonly Lazy<RequestReader<TRequest>> reader = new(() => new(limits, createValidator()));

    public override Type RequestType => typeof(TRequest);

    public override Type ReplyType => typeof(DataEnvelope<TData>);

    public override Result<RouteReply> Answer(RouteCall call)
    {
        var request = HasBody
            ? reader.Value.ReadBody(call.Body, call.BodyEncoding)
            : reader.Value.ReadQuery(call.Query);
        if (request.Failed)
        {
            return request.Problem;
        }

        var data = run(request.Value, call);
        if (data.Failed)
        {
            return data.Problem;
        }

        return new RouteReply(
            new DataEnvelope<TData> { Data = data.Value },
            JsonFormats.ForReplies<DataEnvelope<TData>>()
        );
    }
}
