using System.Runtime.CompilerServices;

namespace FormState.Core.Errors;

/// <summary>
/// Request members are nullable, so that a validator can name every missing one. This reads such a member once the
/// validator has passed, at the place where the request enters the logic.
/// </summary>
internal static class Validated
{
    public static T Member<T>(T? value, [CallerArgumentExpression(nameof(value))] string name = "")
        where T : class => value ?? throw Missing(name);

    public static T Member<T>(T? value, [CallerArgumentExpression(nameof(value))] string name = "")
        where T : struct => value ?? throw Missing(name);

    private static InvalidOperationException Missing(string name) => new($"A validator should have required {name}.");
}
