using FormState.Api.Http.Errors;

namespace FormState.Api.Http;

/// <summary>ETags for resources that count their changes.</summary>
internal static class Revisions
{
    public const string Header = "If-Match";
    public const string HeaderDescription = "An ETag from an earlier reply. If the resource has changed since, nothing is written.";

    public static string TagOf(int revision) => FormattableString.Invariant($"\"{revision}\"");

    // A proxy that compresses makes a tag weak, and people drop its quotes; neither makes it stale.
    public static Problem? Check(string? ifMatch, int revision) =>
        string.IsNullOrWhiteSpace(ifMatch) || ifMatch.Split(',').Select(tag => tag.Trim().TrimStart('W', '/').Trim('"')).Any(tag => tag == "*" || $"\"{tag}\"" == TagOf(revision))
            ? null
            : ErrorKind.PreconditionFailed.Because("It has changed since you fetched it. Fetch it again, and repeat your change.");
}
