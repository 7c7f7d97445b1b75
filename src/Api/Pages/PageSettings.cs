using System.Text.RegularExpressions;

namespace FormState.Api.Pages;

/// <summary>Settings directly under FormState.</summary>
internal sealed partial class PageSettings
{
    /// <summary>The sites that may show a hosted form in a frame.</summary>
    public List<string> FrameAncestors { get; } = [];

    /// <summary>A folder with the built engine, which the pages then load in the background.</summary>
    public string? BrowserEngine { get; set; }

    /// <summary>Anything else could end the directive of the policy, and begin another.</summary>
    [GeneratedRegex(@"^(\*|'self'|https?://((\*\.)?[A-Za-z0-9.-]+|\[[0-9A-Fa-f:]+\])(:(\d+|\*))?/?)\z")]
    public static partial Regex FrameAncestor();
}
