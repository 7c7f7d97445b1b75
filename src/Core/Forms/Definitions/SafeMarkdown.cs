using System.Net;
using System.Text.RegularExpressions;
using FormState.Core.Budgets;
using FormState.Core.Errors;
using Markdig;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace FormState.Core.Forms.Definitions;

/// <summary>Turns an author's Markdown into HTML that any page may show as it is.</summary>
internal static partial class SafeMarkdown
{
    public const int MaxLength = 20_000;

    // The time to parse grows with the square of their number.
    private const int MaxMarks = 1_000;

    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder().DisableHtml().Build();

    /// <summary>Null for a text that is within the limits.</summary>
    public static string? WhyTooLarge(string markdown)
    {
        if (markdown.Length > MaxLength)
        {
            return $"The limit is {Wording.Count(MaxLength, "character")}.";
        }

        return CountMarks(markdown) > MaxMarks
            ? $"The limit is {Wording.Number(MaxMarks)} of the marks [, *, _ and >. Split the text."
            : null;
    }

    public static long StepsToRender(string markdown)
    {
        long marks = CountMarks(markdown);
        var lines = markdown.AsSpan().Count('\n');

        // Each link that is never closed makes the parser read the rest of the text.
        var links = markdown.AsSpan().Count("](");
        return 100
            + (4L * markdown.Length)
            + (30L * lines)
            + (marks * marks / 8)
            + ((long)links * markdown.Length / 12);
    }

    public static string ToHtml(string markdown)
    {
        try
        {
            var document = Markdown.Parse(markdown, Pipeline);
            RemoveUnsafeLinks(document, room: 4 * markdown.Length);
            return document.ToHtml(Pipeline).TrimEnd();
        }
        catch (ArgumentException)
        {
            // Markdig refuses what nests too deeply. No person writes that, so it is shown as it stands.
            return $"<p>{WebUtility.HtmlEncode(markdown)}</p>";
        }
    }

    private static int CountMarks(string markdown)
    {
        Work.Spend(1 + (markdown.Length / 16));
        return markdown.Count(character => character is '[' or '*' or '_' or '>');
    }

    /// <summary>An image or a link of another scheme leaves its text behind.</summary>
    /// <param name="room">For all addresses and titles. A long one that is defined once can be used many times.</param>
    private static void RemoveUnsafeLinks(MarkdownDocument document, int room)
    {
        foreach (var inline in document.Descendants<Inline>().ToList())
        {
            room -= inline is LinkInline used ? (used.Url?.Length ?? 0) + (used.Title?.Length ?? 0) : 0;
            if (inline is LinkInline link && (link.IsImage || room < 0 || !SafeAddress().IsMatch(link.Url ?? "")))
            {
                link.ReplaceBy(new ContainerInline());
            }
            else if (inline is AutolinkInline { IsEmail: false } bare && !SafeAddress().IsMatch(bare.Url))
            {
                bare.ReplaceBy(new LiteralInline(bare.Url));
            }
        }
    }

    [GeneratedRegex("^(https?://|mailto:|tel:)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SafeAddress();
}
