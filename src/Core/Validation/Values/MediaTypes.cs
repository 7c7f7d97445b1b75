namespace FormState.Core.Validation.Values;

/// <summary>The media types that can be told from a file's content.</summary>
internal static class MediaTypes
{
    public const string Svg = "image/svg+xml";
    public const string Text = "text/plain";
    public const string Csv = "text/csv";

    private static readonly Dictionary<string, string> ByExtension = new (string Extensions, string Type)[]
    {
        ("jpg jpeg jpe", "image/jpeg"),
        ("png", "image/png"),
        ("gif", "image/gif"),
        ("webp", "image/webp"),
        ("bmp", "image/bmp"),
        ("tif tiff", "image/tiff"),
        ("avif", "image/avif"),
        ("heic heif", "image/heic"),
        ("svg", Svg),
        ("pdf", "application/pdf"),
        ("rtf", "application/rtf"),
        ("zip", "application/zip"),
        ("gz", "application/gzip"),
        ("7z", "application/x-7z-compressed"),
        ("rar", "application/vnd.rar"),
        ("doc", "application/msword"),
        ("xls", "application/vnd.ms-excel"),
        ("ppt", "application/vnd.ms-powerpoint"),
        ("docx", "application/vnd.openxmlformats-officedocument.wordprocessingml.document"),
        ("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
        ("pptx", "application/vnd.openxmlformats-officedocument.presentationml.presentation"),
        ("odt", "application/vnd.oasis.opendocument.text"),
        ("ods", "application/vnd.oasis.opendocument.spreadsheet"),
        ("odp", "application/vnd.oasis.opendocument.presentation"),
        ("epub", "application/epub+zip"),
        ("mp3", "audio/mpeg"),
        ("wav", "audio/wav"),
        ("ogg", "audio/ogg"),
        ("flac", "audio/flac"),
        ("m4a", "audio/mp4"),
        ("mp4", "video/mp4"),
        ("mov", "video/quicktime"),
        ("webm", "video/webm"),
        ("avi", "video/x-msvideo"),
        ("txt md", Text),
        ("csv", Csv),
        ("html htm", "text/html"),
        ("xml", "text/xml"),
        ("json", "application/json"),
    }
        .SelectMany(entry => entry.Extensions.Split(' ').Select(extension => (extension, entry.Type)))
        .ToDictionary(StringComparer.OrdinalIgnoreCase);

    public static string? ForExtension(string extension) => ByExtension.GetValueOrDefault(extension);

    /// <summary>Nothing marks a CSV file for certain, so it and plain text stand for each other.</summary>
    public static bool Suits(string mediaType, string extension)
    {
        var expected = ForExtension(extension);
        return expected == mediaType || (expected is Text or Csv && mediaType is Text or Csv);
    }

    /// <summary>The images that every browser shows and that can hold no script.</summary>
    public static IReadOnlyList<string> RasterImages { get; } =
    ["image/jpeg", "image/png", "image/gif", "image/webp", "image/bmp", "image/avif"];

    public static bool IsRasterImage(string mediaType) => RasterImages.Contains(mediaType);
}
