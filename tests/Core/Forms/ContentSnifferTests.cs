using System.IO.Compression;
using System.Text;
using FormState.Core.Forms.Files;

namespace FormState.Core.Tests.Forms;

public class ContentSnifferTests
{
    [Fact]
    public void Arbitrary_bytes_after_a_signature_get_a_type()
    {
        var signature = Gen.OneOf(
            "",
            "\u00ff\u00d8\u00ff",
            "GIF89a",
            "BM0000\0\0\0\0",
            "RIFF0000WEBPVP8",
            "0000ftypavif0000ispe",
            "\u00ff\u00fe",
            "PK\u0003\u0004"
        );
        var files = Gen.Select(signature, Gen.Byte.Array[0, 60], (head, tail) =>
            Encoding.Latin1.GetBytes(head).Concat(tail).ToArray()
        );

        Property.Holds(
            files,
            bytes => Assert.Contains('/', ContentSniffer.Sniff(new MemoryStream(bytes)).MediaType),
            count: 2_000
        );
    }

    [Theory]
    [InlineData("FFD8 FFE1 0004 0000 FFC0 0011 08 0002 0003", "image/jpeg", 3, 2)]
    [InlineData("474946383961 0300 0200", "image/gif", 3, 2)]
    [InlineData("424D 00000000 00000000 36000000 28000000 03000000 FEFFFFFF", "image/bmp", 3, 2)]
    [InlineData("52494646 00000000 57454250 56503858 0A000000 00000000 020000 010000", "image/webp", 3, 2)]
    [InlineData("52494646 00000000 57454250 5650384C 00000000 2F 02400000", "image/webp", 3, 2)]
    [InlineData("255044462D312E37", "application/pdf", null, null)]
    [InlineData("4D5A9000", "application/octet-stream", null, null)]
    public void Binary_types(string hex, string mediaType, int? width, int? height) =>
        Assert.Equal(
            (mediaType, width, height),
            ContentSniffer.Sniff(new MemoryStream([.. Convert.FromHexString(hex.Replace(" ", "")), .. new byte[32]]))
        );

    [Theory]
    [InlineData("Dear Zoë,\nhello", "text/plain")]
    [InlineData("\ufeffa,b\n1,2\n3,4\n", "text/csv")]
    [InlineData("<?xml version='1.0'?><svg/>", "image/svg+xml")]
    [InlineData(" <!DOCTYPE html><p>", "text/html")]
    public void Text_types(string text, string mediaType) =>
        Assert.Equal(mediaType, ContentSniffer.Sniff(new MemoryStream(Encoding.UTF8.GetBytes(text))).MediaType);

    [Theory]
    [InlineData("word/document.xml", "wordprocessingml.document")]
    [InlineData("notes.txt", "application/zip")]
    public void Archives_go_by_their_entries(string entry, string ending)
    {
        using var content = new MemoryStream();
        using (var archive = new ZipArchive(content, ZipArchiveMode.Create, leaveOpen: true))
        {
            archive.CreateEntry(entry);
        }

        Assert.EndsWith(ending, ContentSniffer.Sniff(content).MediaType);
    }
}
