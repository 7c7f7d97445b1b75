using System.Text;
using FormState.Api.Forms.Files;
using FormState.Api.Http.Clients;
using FormState.Api.Http.Input;
using FormState.Core.Errors;
using FormState.Core.Forms.Definitions;
using FormState.Core.Forms.Fields;
using FormState.Core.Forms.Values;
using FormState.Core.Input;
using FormState.Core.Localization;
using Microsoft.Net.Http.Headers;

namespace FormState.Api.Forms.Submissions;

/// <summary>A form's data as it arrived, in any encoding. A file stands in it as its upload's id.</summary>
internal sealed class SentForm : IDisposable
{
    /// <summary>The field that says in which locale numbers were typed.</summary>
    public const string LocaleField = "_locale";

    private const int MaxFiles = 50;

    private readonly Limits limits;
    private readonly Faults faults;
    private readonly SentFields fields;

    public SentForm(Limits limits, Allowance allowance)
    {
        Allowance = allowance;
        this.limits = limits;
        faults = new Faults(limits.Violations);
        fields = new SentFields(limits, faults);
    }

    public Allowance Allowance { get; }

    /// <summary>What could be read, also where reading failed.</summary>
    public IReadOnlyList<SentField> Fields => fields.All;

    public Dictionary<string, Upload> Uploads { get; } = [];

    public async Task<Problem?> ReadAsync(HttpContext http)
    {
        var hasType = MediaTypeHeaderValue.TryParse(http.Request.ContentType ?? "application/json", out var type);
        if (hasType && type?.Is(ContentTypes.MultipartForm) == true)
        {
            return await ReadMultipartAsync(http, MaxFiles);
        }

        if (type is null || !type.MayHoldJson())
        {
            return ProblemKind.UnsupportedMediaType.Because(
                $"Send application/json, {ContentTypes.UrlEncodedForm} or {ContentTypes.MultipartForm}."
            );
        }

        var encoding = type.DeclaredEncoding();
        if (encoding.Failed)
        {
            return encoding.Problem;
        }

        var received = await RequestBody.ReadAsync(http, limits.BodyBytes);
        if (received.Failed)
        {
            return received.Problem;
        }

        using var body = received.Value;
        var utf8 = BodyEncoding.ToUtf8(body.Written, encoding.Value);

        // curl sends JSON under the form type unless it is told otherwise.
        var looksLikeJson = !utf8.Failed && utf8.Value.Span.TrimStart(" \t\r\n"u8).StartsWith((byte)'{');
        if (type.Is(ContentTypes.UrlEncodedForm) && !looksLikeJson)
        {
            return ReadUrlEncoded(body.Written.Span, type.Charset.HasValue ? encoding.Value : null);
        }

        return utf8.Failed ? utf8.Problem : ReadJson(utf8.Value.Span);
    }

    public async Task<Problem?> ReadMultipartAsync(HttpContext http, int maxFiles)
    {
        using var reader = new MultipartFormReader(http, limits, Uploads);
        var problem = await reader.ReadAsync(maxFiles);
        var undecodable = reader.AddTo(fields);
        return problem ?? undecodable ?? FieldProblem();
    }

    /// <summary>The value of a name that is no path, such as _locale. Null where it was not sent.</summary>
    public JsonData? Find(string name)
    {
        var named = Fields.Where(field => field.Keys[0] == name).Select(field => field.Skip(1)).ToList();
        return named.Count == 0 ? null : SentLists.OnlyValue(FieldTree.Nest(named, [], new Faults(1)));
    }

    /// <summary>The values of a form's fields, as far as their names can be understood.</summary>
    public JsonMap Bind(Form form, Faults bindingFaults) => new FieldBinder(limits, bindingFaults).Bind(form, Fields);

    public Result<FormReading> ReadAs(Form form, RequestCulture culture)
    {
        var numbers = NumbersFor(form, culture);
        if (numbers.Failed)
        {
            return numbers.Problem;
        }

        var bindingFaults = new Faults(limits.Violations);
        var values = Bind(form, bindingFaults);
        if (bindingFaults.Any)
        {
            return bindingFaults.AsValidationFailure();
        }

        var options = new ReadOptions(numbers.Value, culture.Now)
        {
            UsesDefaults = true,

            IsUpload = Uploads.Count == 0 ? null : Uploads.ContainsKey,
        };
        return FormReading.Read(form, values, limits, options);
    }

    public Result<NumberReader> NumbersFor(Form form, RequestCulture culture)
    {
        var sent = Find(LocaleField) ?? JsonData.Null;
        if (TypedText.IsBlank(sent))
        {
            return culture.NumbersFor(null);
        }

        if (sent.AsString is { } tag && (LocaleCatalog.IsAuto(tag) || LocaleCatalog.Find(tag) is not null))
        {
            return culture.NumbersFor(tag);
        }

        // A form may have a field of this name for a purpose of its own.
        return form.FieldAt([LocaleField]) is null
            ? Problem.Invalid(LocaleField, "Send a BCP 47 tag of a known language, such as de-CH.")
            : culture.NumbersFor(null);
    }

    public void Dispose()
    {
        foreach (var upload in Uploads.Values)
        {
            upload.Dispose();
        }
    }

    // In a form's data, broken text is for the person typing to mend, and no fault of the program that sent it.
    private static Problem AsFieldProblem(Problem problem) =>
        problem is { Kind: ProblemKind.MalformedBody, Violations.Count: > 0 }
            ? problem with
            {
                Kind = ProblemKind.ValidationFailed,
                Message = "Check the fields marked below.",
            }
            : problem;

    private Problem? ReadUrlEncoded(ReadOnlySpan<byte> body, Encoding? declared)
    {
        var encoding = declared ?? Charsets.FindForPost(UrlEncoded.FindCharset(body));
        if (encoding.Failed)
        {
            return encoding.Problem;
        }

        UrlEncoded.AddTo(fields, body, encoding.Value);
        return FieldProblem();
    }

    private Problem? ReadJson(ReadOnlySpan<byte> utf8)
    {
        JsonWeight.Charge(utf8);
        var json = JsonText.Parse(utf8, limits);
        if (json.Failed)
        {
            return AsFieldProblem(json.Problem);
        }

        if (json.Value is not JsonMap map)
        {
            return Problem.Invalid("", "Send a JSON object as the body.");
        }

        fields.AddMembers(map);
        return FieldProblem();
    }

    private Problem? FieldProblem() => faults.Any ? faults.AsValidationFailure() : null;
}
