using System.Text.RegularExpressions;
using FormState.Core.Forms.Definitions;

namespace FormState.Core.Tests.Forms;

public class MarkdownTests
{
    [Theory]
    [InlineData("## A\n- *b*", "<h2>A</h2>\n<ul>\n<li><em>b</em></li>\n</ul>")]
    [InlineData("[a](https://example.com/?b=\"c)", """<p><a href="https://example.com/?b=%22c">a</a></p>""")]
    [InlineData(
        "[a](TEL:+123) <b@example.com>",
        """<p><a href="TEL:+123">a</a> <a href="mailto:b@example.com">b@example.com</a></p>"""
    )]
    [InlineData("<script>alert(1)</script>", "<p>&lt;script&gt;alert(1)&lt;/script&gt;</p>")]
    [InlineData("[*a*](javascript:alert(1))", "<p><em>a</em></p>")]
    [InlineData("[a](&#106;avascript:b) [c](//example.com) [d](/e)", "<p>a c d</p>")]
    [InlineData("[a][b]\n\n[b]: data:text/html,c", "<p>a</p>")]
    [InlineData("<javascript:a>", "<p>javascript:a</p>")]
    [InlineData(
        "[![a](https://example.com/b.png)](https://example.com)",
        """<p><a href="https://example.com">a</a></p>"""
    )]
    public void Only_text_and_safe_links_come_through(string markdown, string html) =>
        Assert.Equal(html, SafeMarkdown.ToHtml(markdown));

    [Fact]
    public void An_address_that_is_used_again_and_again_cannot_blow_up_the_text()
    {
        var markdown =
            $"[a]: https://example.com/{new string('b', 5_000)}\n\n{string.Concat(Enumerable.Repeat("[a] ", 900))}";

        Assert.InRange(SafeMarkdown.ToHtml(markdown).Length, 5_000, 50_000);
    }

    [Fact]
    public void What_nests_too_deeply_is_shown_as_it_stands() =>
        Assert.StartsWith("<p>&gt;&gt;", SafeMarkdown.ToHtml(new string('>', 15_000) + "a"));

    [Fact]
    public void No_text_yields_another_tag_attribute_or_scheme()
    {
        string[] texts =
        [
            "[",
            "]",
            "(",
            ")",
            "!",
            "<",
            ">",
            "\"",
            "*",
            "`",
            "```",
            "\n",
            "\n\n",
            " ",
            "a",
            ":",
            "\\",
            "&#106;",
            "javascript:",
            "https://x",
            "<img src=x onerror=y>",
            "[a]: ",
            "{",
            "}",
            "# ",
        ];
        var pieces = Gen.Int[0, texts.Length - 1].Select(index => texts[index]);
        const string Allowed =
            """</?(p|em|strong|h[1-6]|ul|ol|li|blockquote|pre|code|a)>|<(br|hr) />|<code class="[^"<]*">|<a href="(https?://|mailto:|tel:)[^"<]*"( title="[^"<]*")?>""";

        Property.Holds(
            pieces.Array[0, 14],
            parts => Assert.DoesNotContain("<", Regex.Replace(SafeMarkdown.ToHtml(string.Concat(parts)), Allowed, "")),
            count: 20_000
        );
    }
}
