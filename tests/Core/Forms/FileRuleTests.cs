using FormState.Contracts.Forms;
using FormState.Core.Forms.Definitions;
using FormState.Core.Forms.Files;
using FormState.Core.Forms.Values;
using FormState.Core.Validation.Values;

namespace FormState.Core.Tests.Forms;

public class FileRuleTests
{
    private const string Id = "0198f3a2-7c1e-4b0a-9d55-3f6a1c2e8b77";

    [Theory]
    [InlineData("mimetypes:audio/x-wav", "audio/wav", true)]
    [InlineData("mimetypes:text/rtf", "application/rtf", true)]
    [InlineData("mimetypes:text/calendar", "text/calendar", true)]
    [InlineData("mimetypes:text/calendar", "text/plain", false)]
    [InlineData("mimetypes:IMAGE/HEIF", "image/heic", true)]
    [InlineData("mimetypes:application/xml", "text/xml", true)]
    [InlineData("mimetypes:text/csv", "text/plain", true)]
    [InlineData("mimetypes:text/plain", "text/csv", true)]
    [InlineData("mimetypes:text/plain", "text/html", false)]
    [InlineData("mimetypes:image/*", "image/tiff", true)]
    [InlineData("mimetypes:image/*", "video/mp4", false)]
    [InlineData("mimetypes:*/*", "application/octet-stream", true)]
    [InlineData("mimes:mkv", "video/x-matroska", true)]
    [InlineData("mimes:webm", "video/x-matroska", false)]
    [InlineData("dimensions:min_width=10", "image/svg+xml", true)]
    [InlineData("dimensions:min_width=10", "application/pdf", false)]
    public void A_rule_judges_the_sniffed_type(string rule, string mediaType, bool passes) =>
        Assert.Equal(passes, !Check(TestForms.With(FieldWith(rule)), mediaType).Failed);

    [Theory]
    [InlineData("image", "JPEG, PNG, GIF, WebP, BMP, AVIF.")]
    [InlineData("image:allow_svg", "AVIF, SVG.")]
    public void The_image_rule_names_its_formats(string rule, string expected) =>
        Assert.Contains(expected, Check(TestForms.With(FieldWith(rule)), "image/heic").Problem.Violations[0].Message);

    [Theory]
    [InlineData("mimetypes:image/png,application/x-dwg", "Use `extensions`")]
    [InlineData("mimetypes:font/*", "Use `extensions`")]
    [InlineData("mimetypes:aplication/pdf", "Did you mean `application/pdf`?")]
    public void A_type_that_can_never_match_is_not_published(string rule, string advice) =>
        TestForms.Define(FieldWith(rule)).IsInvalidAt("steps.0.fields.0.rules.0", advice);

    [Fact]
    public void A_version_that_was_published_with_such_a_type_keeps_its_rule()
    {
        var definition = Read<FormDefinition>(
            $$""" "title":"Old","steps":[{"key":"a","fields":[{{FieldWith("mimetypes:image/png,application/x-dwg")}}]}] """
        );
        var form = FormCompiler.Compile(definition, TestForms.Limits);

        Assert.Equal("", Check(form, "image/png").Violations());
        Assert.Equal("file mimetypes", Check(form, "text/html").Violations());
    }

    [Theory]
    [InlineData("نامه\u200cها.pdf", "نامه\u200cها.pdf")]
    [InlineData("👩\u200d💻.png", "👩\u200d💻.png")]
    [InlineData("a.ex\u200ce", "a.exe")]
    [InlineData("C:\\photos\\a\u202egnp.exe", "agnp.exe")]
    [InlineData("\u3164", "file")]
    public void A_name_keeps_the_joiners_that_its_script_needs(string sent, string expected) =>
        Assert.Equal(expected, FileNames.Sanitize(sent));

    private static string FieldWith(string rule) => $$"""{"name":"file","type":"file","rules":["{{rule}}"]}""";

    private static Result<CheckedValues> Check(Form form, string mediaType) =>
        TestForms.Check(
            form,
            $$"""{"file":"{{Id}}"}""",
            new() { [Id] = new FileFacts("a", 10, mediaType, null, null) }
        );
}
