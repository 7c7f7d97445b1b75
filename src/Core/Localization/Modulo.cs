namespace FormState.Core.Localization;

internal static class Modulo
{
    /// <summary>A remainder that is never negative: -1 by 7 gives 6, where % gives -1.</summary>
    public static int Floored(int number, int divisor) => ((number % divisor) + divisor) % divisor;
}
