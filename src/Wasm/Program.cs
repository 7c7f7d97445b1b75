using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Versioning;
using System.Text;
using FormState.Core.Localization;

[assembly: SupportedOSPlatform("browser")]

namespace FormState.Wasm;

/// <summary>What JavaScript calls, and what it is asked for.</summary>
internal static partial class Program
{
    private static readonly Dispatcher Dispatcher = new();

    private static void Main()
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        TextFolding.Normalize = (text, form) => Normalize(text, form == NormalizationForm.FormC ? "NFC" : "NFKD");
    }

    /// <summary>Answers a request by calling <see cref="Respond"/>.</summary>
    [JSExport]
    private static void Answer(
        string method,
        string path,
        string query,
        string contentType,
        string accept,
        string language,
        byte[] body
    ) => Dispatcher.Answer(new EngineRequest(method, path, query, contentType, accept, language, body), Respond);

    [JSImport("respond", "host")]
    private static partial void Respond(
        int status,
        string contentType,
        string allow,
        [JSMarshalAs<JSType.MemoryView>] Span<byte> body
    );

    [JSImport("normalize", "host")]
    private static partial string Normalize(string text, string form);
}
