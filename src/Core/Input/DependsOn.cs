using FluentValidation.Results;

namespace FormState.Core.Input;

/// <summary>
/// Marks a validator's failure that follows from other members. If one of those could not be read, that is the true
/// cause, and this failure is not reported.
/// </summary>
internal sealed class DependsOn(params string[] members)
{
    /// <summary>Whether a failure follows from the member at a path, which lies beside it or beside a parent.</summary>
    public static bool Follows(ValidationFailure failure, string path)
    {
        if (failure.CustomState is not DependsOn causes)
        {
            return false;
        }

        var nameStart = path.LastIndexOf('.') + 1;
        return causes.Names(path[nameStart..])
            && failure.WirePath().StartsWith(path[..nameStart], StringComparison.Ordinal);
    }

    private bool Names(string member) => members.Contains(member);
}
