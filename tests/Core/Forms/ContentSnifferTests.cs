using System.IO.Compression;
using System.Text;
using FormState.Core.Forms.Files;

namespace FormState.Core.Tests.Forms;

public class ContentSnifferTests
{
    private const string Docx = "application/vnd.openxmlformats-officedocument.wordprocessingml.document";
    private const string Xlsx = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    private const string Pptx = "application/vnd.openxmlformats-officedocument.presentationml.presentation";

    private static readonly string Samples = Repository.PathOf("tests/Core/Forms/Samples");

    [Theory]
    [InlineData("plain.png", "image/png 30x20")]
    [InlineData("plain.jpg", "image/jpeg 30x20")]
    [InlineData("plain.gif", "image/gif 30x20")]
    [InlineData("plain.bmp", "image/bmp 30x20")]
    [InlineData("os2.bmp", "image/bmp 30x20")]
    [InlineData("plain.webp", "image/webp 30x20")]
    [InlineData("lossless.webp", "image/webp 30x20")]
    [InlineData("plain.psd", "image/vnd.adobe.photoshop 30x20")]
    [InlineData("big-endian.tif", "image/tiff 30x20")]
    [InlineData("bigtiff.tif", "image/tiff 30x20")]
    [InlineData("flipped.jpg", "image/jpeg 30x20")]
    [InlineData("turned.jpg", "image/jpeg 20x30")]
    [InlineData("turned.png", "image/png 20x30")]
    [InlineData("turned.webp", "image/webp 20x30")]
    [InlineData("turned.tif", "image/tiff 20x30")]
    [InlineData("plain.avif", "image/avif 131x67")]
    [InlineData("thumbnail.heic", "image/heic 131x67")]
    [InlineData("plain.ico", "image/vnd.microsoft.icon")]
    [InlineData("mpeg2.mp3", "audio/mpeg")]
    [InlineData("tagged.mp3", "audio/mpeg")]
    [InlineData("junk.wav", "audio/wav")]
    [InlineData("plain.aac", "audio/aac")]
    [InlineData("plain.aiff", "audio/aiff")]
    [InlineData("plain.flac", "audio/flac")]
    [InlineData("plain.m4a", "audio/mp4")]
    [InlineData("plain.opus", "audio/ogg")]
    [InlineData("plain.ogv", "video/ogg")]
    [InlineData("plain.mkv", "video/x-matroska")]
    [InlineData("plain.webm", "video/webm")]
    [InlineData("plain.mp4", "video/mp4")]
    [InlineData("plain.mov", "video/quicktime")]
    [InlineData("plain.mpg", "video/mpeg")]
    [InlineData("office.doc", "application/msword")]
    [InlineData("office.xls", "application/vnd.ms-excel")]
    [InlineData("office.docx", Docx)]
    [InlineData("office.xlsx", Xlsx)]
    [InlineData("office.odt", "application/vnd.oasis.opendocument.text")]
    [InlineData("office.ods", "application/vnd.oasis.opendocument.spreadsheet")]
    public void A_real_file_has_its_type_and_the_size_that_is_seen(string name, string expected) =>
        Assert.Equal(expected, Sniff(File.ReadAllBytes(Path.Combine(Samples, name))));

    [Theory]
    [InlineData("424D 00000000 00000000 36000000 28000000 03000000 FEFFFFFF", "image/bmp 3x2")]
    [InlineData("FFD8 FFFF FFE1 0004 0000 FFC0 0011 08 0002 0003 00", "image/jpeg 3x2")]
    [InlineData("FFFA9000", "audio/mpeg")]
    [InlineData("FFE31800", "audio/mpeg")]
    [InlineData("FFFBF000", "application/octet-stream")]
    [InlineData("49443304 0000 00000001 00 664C6143", "audio/flac")]
    [InlineData("4D5A9000", "application/octet-stream")]
    public void A_header_decides(string hex, string expected) =>
        Assert.Equal(expected, Sniff(Convert.FromHexString(hex.Replace(" ", ""))));

    [Theory]
    [InlineData(0, "image/heic 4032x3024")]
    [InlineData(3, "image/heic 3024x4032")]
    public void A_grid_of_tiles_has_the_size_of_its_primary_image(byte quarterTurns, string expected)
    {
        var properties = Box(
            "ipco",
            [
                .. Box("ispe", Numbers(0, 512, 512)),
                .. Box("ispe", Numbers(0, 4032, 3024)),
                .. Box("irot", [quarterTurns]),
            ]
        );
        byte[] tileThenGrid = [0, 1, 1, 0x81, 0, 49, 2, 0x02, 0x83];
        var associations = Box("ipma", [.. Numbers(0, 2), .. tileThenGrid]);
        var meta = Box(
            "meta",
            [.. Numbers(0), .. Box("pitm", [0, 0, 0, 0, 0, 49]), .. Box("iprp", [.. properties, .. associations])]
        );

        Assert.Equal(expected, Sniff([.. Box("ftyp", "heic\0\0\0\0mif1"u8.ToArray()), .. meta]));
    }

    [Theory]
    [InlineData("Dear Zoë,\nhello", "text/plain")]
    [InlineData("BMW,1\nVW", "text/plain")]
    [InlineData("Save it as %PDF-1.7 please", "text/plain")]
    [InlineData("\ufeffa,b\n1,2\n3,4\n", "text/csv")]
    [InlineData("a;b\r\n1,5;2\r\n", "text/csv")]
    [InlineData("a,b\n\"Lee, Ann\",2\n", "text/csv")]
    [InlineData("\ufeff%PDF-1.7", "application/pdf")]
    [InlineData("\r\n%PDF-1.7", "application/pdf")]
    [InlineData("Notice: oops\n%PDF-1.7\n%%EOF\n", "application/pdf")]
    [InlineData("<?xml version='1.0'?><!-- a --><!DOCTYPE svg [<!ENTITY a 'b'>]><svg/>", "image/svg+xml")]
    [InlineData("<?xml version='1.0'?><page><svg/></page>", "text/xml")]
    [InlineData(" <!DOCTYPE html><p>", "text/html")]
    [InlineData("<!-- saved --><html><svg/>", "text/html")]
    [InlineData("BEGIN:VCALENDAR\r\n", "text/calendar")]
    [InlineData("{\"a\":1}", "application/json")]
    public void Text_goes_by_how_it_begins(string text, string expected) =>
        Assert.Equal(expected, Sniff(Encoding.UTF8.GetBytes(text)));

    [Theory]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("utf-32")]
    public void Wide_text_is_text(string name)
    {
        var encoding = Encoding.GetEncoding(name);

        Assert.Equal("text/plain", Sniff([.. encoding.Preamble, .. encoding.GetBytes("Привет, Ёж")]));
    }

    [Theory]
    [InlineData("word/document.xml", Docx)]
    [InlineData("ppt/embeddings/xl/workbook.xml ppt/presentation.xml", Pptx)]
    [InlineData("keyword/documentation.txt", "application/zip")]
    [InlineData("old/word/document.xml mimetype", "application/zip")]
    public void An_archive_goes_by_whole_entry_names(string names, string expected) =>
        Assert.Equal(expected, Sniff(Zip(names.Split(' '), [])));

    [Fact]
    public void A_file_inside_an_archive_does_not_count()
    {
        var workbook = File.ReadAllBytes(Path.Combine(Samples, "office.xlsx"));

        Assert.Equal("application/zip", Sniff(Zip(["chart.xlsx"], workbook)));
        Assert.Equal(Pptx, Sniff(Zip(["ppt/embeddings/chart.xlsx", "ppt/presentation.xml"], workbook)));
    }

    [Fact]
    public void Damaged_and_truncated_files_get_a_type()
    {
        var samples = Directory.GetFiles(Samples).Order(StringComparer.Ordinal).Select(File.ReadAllBytes).ToArray();
        var damage = Gen.Select(Gen.Int[0, 10_000], Gen.OneOf(Gen.Byte, Gen.OneOf<byte>(0, 1, 0xff))).Array[0, 30];
        var files = Gen.Select(Gen.OneOf(samples), damage, Gen.Int[0, 200], (sample, changes, percent) =>
        {
            var bytes = sample.ToArray();
            foreach (var (position, value) in changes)
            {
                bytes[position % bytes.Length] = value;
            }

            return bytes[..(bytes.Length * Math.Min(percent, 100) / 100)];
        });

        Property.Holds(files, IsWellFormed, count: 20_000);
    }

    [Fact]
    public void Arbitrary_bytes_after_a_signature_get_a_type()
    {
        var signature = Gen.OneOf(
            "",
            "\u00ff\u00d8\u00ff",
            "\u0089PNG\r\n\u001a\n",
            "II*\0",
            "MM\0+",
            "RIFF0000WEBPVP8X",
            "\0\0\0\fftypheic\0\0\0\u0030meta",
            "\u001aE\u00df\u00a3",
            "\u00d0\u00cf\u0011\u00e0",
            "\u00ff\u00fe",
            "PK\u0005\u0006",
            "ID3\u0004",
            "<!doctype"
        );
        var files = Gen.Select(signature, Gen.Byte.Array[0, 600], (head, tail) =>
            Encoding.Latin1.GetBytes(head).Concat(tail).ToArray()
        );

        Property.Holds(files, IsWellFormed, count: 5_000);
    }

    [Fact]
    public void A_file_of_endless_segments_is_read_only_so_far()
    {
        var padding = new byte[25 << 20];
        Array.Fill<byte>(padding, 0xff);
        padding[1] = 0xd8;
        using var content = new MemoryStream(padding);

        Assert.Equal(("image/jpeg", null, null), ContentSniffer.Sniff(content));
        Assert.InRange(content.Position, 0, 100_000);
    }

    private static void IsWellFormed(byte[] bytes) =>
        Assert.Matches(@"^\w+/[-+.\w]+( [1-9]\d*x[1-9]\d*)?$", Sniff(bytes));

    private static string Sniff(byte[] bytes)
    {
        var (mediaType, width, height) = ContentSniffer.Sniff(new MemoryStream(bytes));
        return width is null ? mediaType : $"{mediaType} {width}x{height}";
    }

    private static byte[] Numbers(params int[] numbers) =>
        [.. numbers.SelectMany(number => Convert.FromHexString($"{number:X8}"))];

    private static byte[] Box(string type, byte[] body) =>
        [.. Numbers(8 + body.Length), .. Encoding.ASCII.GetBytes(type), .. body];

    private static byte[] Zip(string[] names, byte[] content)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var name in names)
            {
                using var entry = archive.CreateEntry(name, CompressionLevel.NoCompression).Open();
                entry.Write(content);
            }
        }

        return bytes.ToArray();
    }
}
