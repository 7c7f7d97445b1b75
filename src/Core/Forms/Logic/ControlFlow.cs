namespace FormState.Core.Forms.Logic;

/// <summary>The operations that choose which of their arguments to work out, and how often.</summary>
internal static class ControlFlow
{
    /// <summary>Conditions and results in turns, and last the result where no condition holds.</summary>
    public static Expression If(Expression[] parts) =>
        (in scope) =>
        {
            scope.Run.Surcharge(1);
            var index = 0;
            for (; index + 1 < parts.Length && scope.Run.TrySpend(1); index += 2)
            {
                if (LogicValues.IsTruthy(parts[index](scope)))
                {
                    return parts[index + 1](scope);
                }
            }

            return index < parts.Length ? parts[index](scope) : null;
        };

    /// <summary>The first value that is truthy, for `or`, or falsy, for `and`. Otherwise the last.</summary>
    public static Expression FirstThatIs(bool truthy, Expression[] parts) =>
        (in scope) =>
        {
            scope.Run.Surcharge(1);
            object? value = null;
            foreach (var part in parts)
            {
                value = part(scope);
                if (LogicValues.IsTruthy(value) == truthy || !scope.Run.TrySpend(1))
                {
                    break;
                }
            }

            return value;
        };

    public static Expression Iterate(string operation, Expression source, Expression body) =>
        (in scope) =>
        {
            scope.Run.Surcharge(2);
            var outer = scope;
            var list = ListOf(source, outer);
            object? Apply(object? element) => outer.Run.TrySpend(1) ? body(outer with { Element = element }) : null;
            bool Holds(object? element) => LogicValues.IsTruthy(Apply(element));
            return operation switch
            {
                "map" => Array.ConvertAll(list, Apply),
                "filter" => Array.FindAll(list, Holds),
                "all" => LogicValues.Box(list.Length > 0 && Array.TrueForAll(list, Holds)),
                "some" => LogicValues.Box(Array.Exists(list, Holds)),
                _ => LogicValues.Box(!Array.Exists(list, Holds)),
            };
        };

    public static Expression Reduce(Expression source, Expression body, Expression initial) =>
        (in scope) =>
        {
            scope.Run.Surcharge(1);
            var accumulator = initial(scope);
            foreach (var element in ListOf(source, scope))
            {
                if (!scope.Run.TrySpend(1))
                {
                    return null;
                }

                accumulator = body(scope with { Element = new Reduction(element, accumulator) });
            }

            return accumulator;
        };

    private static object?[] ListOf(Expression source, in LogicScope scope) =>
        source(scope) is object?[] list && !scope.Run.IsExhausted ? list : [];

    private sealed class Reduction(object? current, object? accumulator) : ILogicRecord
    {
        public object? Find(string name) => name == "current" ? current : accumulator;
    }
}
