using FormState.Core.Budgets;

namespace FormState.Core.Validation.Values;

/// <summary>The media types that can be told from a file's content, with their extensions and other names.</summary>
internal static class MediaTypes
{
    public const string Svg = "image/svg+xml";
    public const string Unknown = "application/octet-stream";

    private const string Text = "text/plain";
    private const string Csv = "text/csv";
    private const string Office = "application/vnd.openxmlformats-officedocument";
    private const string OpenDocument = "application/vnd.oasis.opendocument";

    private static readonly (string Extensions, string Type, string Aliases)[] Known =
    [
        ("jpg jpeg jpe jfif", "image/jpeg", "image/jpg image/pjpeg"),
        ("png apng", "image/png", "image/x-png image/apng"),
        ("gif", "image/gif", ""),
        ("webp", "image/webp", ""),
        ("bmp", "image/bmp", "image/x-bmp image/x-ms-bmp"),
        ("tif tiff", "image/tiff", "image/tif image/x-tiff"),
        ("avif", "image/avif", ""),
        ("heic heif", "image/heic", "image/heif image/heic-sequence image/heif-sequence"),
        ("jxl", "image/jxl", ""),
        ("ico", "image/vnd.microsoft.icon", "image/x-icon"),
        ("psd", "image/vnd.adobe.photoshop", "image/x-photoshop application/x-photoshop"),
        ("svg", Svg, "image/svg"),
        ("pdf", "application/pdf", "application/x-pdf"),
        ("ps eps", "application/postscript", ""),
        ("rtf", "application/rtf", "text/rtf application/x-rtf"),
        ("zip", "application/zip", "application/x-zip application/x-zip-compressed"),
        ("gz tgz", "application/gzip", "application/x-gzip"),
        ("bz2", "application/x-bzip2", ""),
        ("xz", "application/x-xz", ""),
        ("tar", "application/x-tar", ""),
        ("7z", "application/x-7z-compressed", ""),
        ("rar", "application/vnd.rar", "application/x-rar application/x-rar-compressed"),
        ("doc", "application/msword", "application/vnd.ms-word"),
        ("xls", "application/vnd.ms-excel", "application/msexcel application/x-excel application/excel"),
        ("ppt", "application/vnd.ms-powerpoint", "application/mspowerpoint"),
        ("msg", "application/vnd.ms-outlook", ""),
        ("docx", $"{Office}.wordprocessingml.document", ""),
        ("xlsx", $"{Office}.spreadsheetml.sheet", ""),
        ("pptx", $"{Office}.presentationml.presentation", ""),
        ("odt", $"{OpenDocument}.text", ""),
        ("ods", $"{OpenDocument}.spreadsheet", ""),
        ("odp", $"{OpenDocument}.presentation", ""),
        ("odg", $"{OpenDocument}.graphics", ""),
        ("epub", "application/epub+zip", ""),
        ("mp3", "audio/mpeg", "audio/mp3 audio/x-mp3 audio/mpeg3 audio/x-mpeg"),
        ("aac", "audio/aac", "audio/x-aac audio/x-hx-aac-adts"),
        ("wav", "audio/wav", "audio/x-wav audio/wave audio/vnd.wave"),
        ("aiff aif", "audio/aiff", "audio/x-aiff"),
        ("ogg oga opus", "audio/ogg", "application/ogg audio/opus audio/vorbis"),
        ("flac", "audio/flac", "audio/x-flac"),
        ("m4a", "audio/mp4", "audio/m4a audio/x-m4a"),
        ("mid midi", "audio/midi", "audio/x-midi"),
        ("amr", "audio/amr", ""),
        ("mp4 m4v", "video/mp4", "video/x-m4v application/mp4"),
        ("3gp", "video/3gpp", "audio/3gpp video/3gpp2"),
        ("mov", "video/quicktime", ""),
        ("webm", "video/webm", "audio/webm"),
        ("mkv mka", "video/x-matroska", "video/matroska audio/matroska audio/x-matroska"),
        ("ogv", "video/ogg", "application/ogg"),
        ("avi", "video/x-msvideo", "video/avi video/msvideo video/vnd.avi"),
        ("mpg mpeg", "video/mpeg", ""),
        ("wmv wma asf", "video/x-ms-asf", "video/x-ms-wmv audio/x-ms-wma"),
        ("flv", "video/x-flv", ""),
        ("txt md", Text, "text/markdown text/x-markdown"),
        ("csv tsv", Csv, "application/csv text/x-csv text/comma-separated-values text/tab-separated-values"),
        ("ics", "text/calendar", "text/x-vcalendar"),
        ("vcf", "text/vcard", "text/x-vcard"),
        ("html htm", "text/html", "application/xhtml+xml"),
        ("xml", "text/xml", "application/xml"),
        ("json", "application/json", "text/json"),
    ];

    private static readonly Dictionary<string, string> ByExtension = Known
        .SelectMany(entry => entry.Extensions.Split(' ').Select(extension => (extension, entry.Type)))
        .ToDictionary(StringComparer.OrdinalIgnoreCase);

    private static readonly ILookup<string, string> ByName = Known
        .SelectMany(entry => $"{entry.Type} {entry.Aliases}".Trim().Split(' ').Select(name => (Name: name, entry.Type)))
        .Append((Name: Unknown, Type: Unknown))
        .ToLookup(entry => entry.Name, entry => entry.Type, StringComparer.OrdinalIgnoreCase);

    /// <summary>The images that every browser shows and that can hold no script.</summary>
    public static IReadOnlyList<string> RasterImages { get; } =
    ["image/jpeg", "image/png", "image/gif", "image/webp", "image/bmp", "image/avif"];

    public static IEnumerable<string> Names => ByName.Select(types => types.Key);

    public static string? ForExtension(string extension) => ByExtension.GetValueOrDefault(extension);

    public static bool IsRasterImage(string mediaType) => RasterImages.Contains(mediaType);

    /// <summary>
    /// The sniffed types that a name such as audio/x-wav or image/* accepts. None where it can never match.
    /// </summary>
    public static IEnumerable<string> AcceptedBy(string name)
    {
        Work.Spend(2 * Known.Length);
        var essence = name.Split(';', 2)[0].Trim();
        if (essence.Split('/', 3) is not [var family, "*"])
        {
            return ByName[essence].SelectMany(WithLookalikes);
        }

        var prefix = family == "*" ? "" : $"{family}/";
        return Known
            .Select(entry => entry.Type)
            .Append(Unknown)
            .Where(type => type.StartsWith(prefix, StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>Nothing marks a CSV file for certain, so it and plain text stand for each other.</summary>
    private static string[] WithLookalikes(string type) =>
        type switch
        {
            Text => [Text, Csv, "text/calendar", "text/vcard"],
            Csv => [Csv, Text],
            _ => [type],
        };
}
