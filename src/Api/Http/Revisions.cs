namespace FormState.Api.Http;

/// <summary>ETags for resources that count their changes.</summary>
internal static class Revisions
{
    public const string Header = "If-Match";
    public const string HeaderDescription =
        "An ETag from an earlier reply. If the resource has changed since, nothing is written.";

    public static string ETagFor(int revision) => FormattableString.Invariant($"\"{revision}\"");

    /// <summary>A problem where If-Match is given and names no current tag.</summary>
    public static Problem? Check(string? ifMatch, int revision)
    {
        if (string.IsNullOrWhiteSpace(ifMatch) || ifMatch.Split(',').Any(tag => Matches(tag, revision)))
        {
            return null;
        }

        return ProblemKind.PreconditionFailed.Because(
            "It has changed since you fetched it. Fetch it again, and repeat your change."
        );
    }

    // A proxy that compresses makes a tag weak, and people drop its quotes; neither makes it stale.
    private static bool Matches(string tag, int revision)
    {
        var bare = tag.Trim().TrimStart('W', '/').Trim('"');
        return bare == "*" || $"\"{bare}\"" == ETagFor(revision);
    }
}
