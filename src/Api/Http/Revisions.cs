namespace FormState.Api.Http;

/// <summary>ETags for resources that count their changes.</summary>
internal static class Revisions
{
    public const string Header = "If-Match";
    public const string HeaderDescription =
        "An ETag from an earlier reply. If the resource has changed since, nothing is written.";

    public static Problem Stale { get; } =
        ProblemKind.PreconditionFailed.Because(
            "It has changed since you fetched it. Fetch it again, and repeat your change."
        );

    public static string ETagFor(int revision) => FormattableString.Invariant($"\"{revision}\"");

    /// <summary>A problem where If-Match is given and names no current tag.</summary>
    /// <param name="revision">Null where the resource does not exist.</param>
    public static Problem? Check(string? ifMatch, int? revision) =>
        string.IsNullOrWhiteSpace(ifMatch) || (revision is { } current && Names(ifMatch, ETagFor(current)))
            ? null
            : Stale;

    /// <summary>Whether an If-Match or If-None-Match header holds this tag, or *.</summary>
    public static bool Names(string? header, string tag) =>
        (header ?? "").Split(',').Select(Bare).Any(given => given == "*" || given == Bare(tag));

    // A proxy that compresses makes a tag weak, or adds a suffix as in "2-gzip", and people drop its quotes. None of
    // that makes it stale.
    private static string Bare(string tag) => tag.Trim().TrimStart('W', '/').Trim('"').Split('-', ';')[0];
}
