using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Forms.Definitions;

namespace FormState.Core.Forms.Logic;

/// <summary>A condition or a calculation, compiled.</summary>
/// <param name="Reads">The fields whose values it needs.</param>
/// <param name="Source">Its path in the definition.</param>
/// <param name="Depth">How deep its expression nests.</param>
internal sealed record Formula(Expression Evaluate, IReadOnlyCollection<FormField> Reads, string Source, int Depth);

/// <summary>Compiles one expression of JSON Logic, and reports what in it can't work.</summary>
internal sealed class LogicCompiler
{
    private static readonly string[] Loops = ["map", "filter", "all", "some", "none"];
    private static readonly string[] OtherOperations =
    [
        "var",
        "missing",
        "missing_some",
        "if",
        "?:",
        "and",
        "or",
        "reduce",
    ];

    private readonly Variables variables;
    private readonly int level;
    private readonly string source;
    private readonly Faults faults;

    private LogicCompiler(FieldScope scope, string source, Faults faults)
    {
        variables = new Variables(scope);
        level = scope.Level;
        this.source = source;
        this.faults = faults;
    }

    public static Formula Compile(JsonData logic, FieldScope scope, string source, Faults faults)
    {
        var compiler = new LogicCompiler(scope, source, faults);
        var term = compiler.Compile(logic, loop: null);
        return new Formula(term.Evaluate, compiler.variables.Read, source, logic.Depth);
    }

    private static bool IsOperation(JsonData logic) => logic is JsonMap { Count: 1 };

    private static bool IsConstant(JsonData logic)
    {
        Work.Spend(1);
        return logic is JsonList list ? list.Values.All(IsConstant) : !IsOperation(logic);
    }

    /// <summary>A value and all that lie inside it, in order.</summary>
    private static List<JsonData> SelfAndBelow(JsonData data)
    {
        var found = new List<JsonData>();
        Add(data);
        return found;

        void Add(JsonData value)
        {
            Work.Spend(2, bytes: 16);
            found.Add(value);
            foreach (var part in (value as JsonContainer)?.Values ?? [])
            {
                Add(part);
            }
        }
    }

    private static IEnumerable<string> KeysIn(JsonData data) =>
        SelfAndBelow(data).OfType<JsonMap>().SelectMany(map => map.Members.Select(member => member.Key));

    private static IEnumerable<string> TextsIn(JsonData data) =>
        SelfAndBelow(data).OfType<JsonScalar>().Select(scalar => scalar.AsText ?? "");

    private static Expression[] ExpressionsOf(Term[] terms) => Array.ConvertAll(terms, term => term.Evaluate);

    private static Term Apply(Func<object?[], LogicRun, object?> function, Term[] arguments)
    {
        var parts = ExpressionsOf(arguments);
        object? Evaluate(in LogicScope scope)
        {
            scope.Run.Surcharge(1);
            var values = new object?[parts.Length];
            for (var index = 0; index < parts.Length; index++)
            {
                values[index] = parts[index](scope);
                // A long text is slow to compare, and to read as a number.
                if (!scope.Run.TrySpend(1) || (values[index] is string text && !scope.Run.TrySpend(text)))
                {
                    return null;
                }
            }

            return function(values, scope.Run);
        }

        return Term.From(Evaluate, arguments);
    }

    /// <summary>What would be the same in each turn of a loop, or for each row, is worked out once.</summary>
    private Term Compile(JsonData logic, Loop? loop)
    {
        Work.Spend(10, bytes: 250);
        var term = CompileUnremembered(logic, loop);
        var repeats = !term.ReadsElement && (loop is not null || term.Level < level);
        return repeats && !term.IsCheap ? term with { Evaluate = term.Remembered() } : term;
    }

    private Term[] CompileEach(IEnumerable<JsonData> parts, Loop? loop) =>
        [.. parts.Select(part => Compile(part, loop))];

    private Term CompileUnremembered(JsonData logic, Loop? loop)
    {
        if (IsConstant(logic))
        {
            return CompileConstant(logic);
        }

        var container = (JsonContainer)logic;
        if (container is JsonList)
        {
            return Apply((values, _) => values, CompileEach(container.Values, loop));
        }

        var operation = container.KeyAt(0);
        JsonData[] arguments = container[0] is JsonList list ? [.. list.Values] : [container[0]];
        return operation switch
        {
            "var" => CompileVariable(arguments, loop),
            "missing" => CompileMissing(arguments, loop),
            "missing_some" => CompileMissingSome(arguments, loop),
            "if" or "?:" => CompileChoice(ControlFlow.If, arguments, loop),
            "and" => CompileChoice(parts => ControlFlow.FirstThatIs(truthy: false, parts), arguments, loop),
            "or" => CompileChoice(parts => ControlFlow.FirstThatIs(truthy: true, parts), arguments, loop),
            "reduce" => CompileReduce(arguments, loop),
            _ when Loops.Contains(operation) => CompileLoop(operation, arguments, loop),
            _ => CompileFunction(operation, arguments, loop),
        };
    }

    private Term CompileConstant(JsonData logic)
    {
        var value = LogicValues.FromJson(logic);
        if (value is null && !logic.IsNull)
        {
            return Refuse($"{Wording.Quote(logic.ToString())} is beyond the numbers that logic works with.");
        }

        var term = Term.Constant(value);
        return logic is JsonContainer ? term with { Shape = new Shape([], [.. KeysIn(logic).Distinct()]) } : term;
    }

    private Term CompileVariable(JsonData[] arguments, Loop? loop)
    {
        var named = arguments.FirstOrDefault(JsonData.Null);
        if (named is JsonContainer || arguments.Length > 2)
        {
            return Refuse("`var` takes a field's name as text, and may take a default.");
        }

        var variable = FindVariable(named.AsText ?? "", loop);
        if (arguments.Length < 2)
        {
            return variable;
        }

        var fallback = Compile(arguments[1], loop);
        object? Evaluate(in LogicScope scope)
        {
            scope.Run.Surcharge(1);
            return variable.Evaluate(scope) ?? fallback.Evaluate(scope);
        }

        return Term.From(Evaluate, variable, fallback);
    }

    private Term FindVariable(string name, Loop? loop) =>
        variables.Find(name, loop) ?? Refuse(variables.WhyUnknown(name));

    /// <summary>
    /// The names may be worked out, so every text among the arguments that names a field counts as read.
    /// </summary>
    private Term CompileMissing(JsonData[] arguments, Loop? loop)
    {
        var byName = new Dictionary<string, Term>();
        foreach (var argument in arguments)
        {
            var isConstant = IsConstant(argument);
            foreach (var name in TextsIn(argument))
            {
                if ((isConstant ? FindVariable(name, loop) : variables.Find(name, loop)) is { } variable)
                {
                    byName[name] = variable;
                }
            }
        }

        var names = Apply(Functions.Merge, CompileEach(arguments, loop));
        object? Evaluate(in LogicScope scope)
        {
            var outer = scope;
            bool IsMissing(object? name) =>
                byName.GetValueOrDefault(LogicValues.ToText(name, outer.Run))?.Evaluate(outer) is null or "";
            var asked = names.Evaluate(scope) as object?[] ?? [];
            scope.Run.Surcharge(4 + (2 * asked.Length));
            return Array.FindAll(asked, IsMissing);
        }

        return Term.From(Evaluate, [names, .. byName.Values]);
    }

    /// <summary>The missing names, or none where at least so many are given.</summary>
    private Term CompileMissingSome(JsonData[] arguments, Loop? loop)
    {
        if (arguments is not [var needed, JsonList names])
        {
            return Refuse("`missing_some` takes a number and a list of names.");
        }

        object? Decide(object?[] values, LogicRun run) =>
            values[1] is object?[] missing && !(names.Count - missing.Length >= LogicValues.ToNumber(values[0]))
                ? missing
                : [];
        return Apply(Decide, [Compile(needed, loop), CompileMissing([.. names.Values], loop)]);
    }

    private Term CompileChoice(Func<Expression[], Expression> choose, JsonData[] arguments, Loop? loop)
    {
        var parts = CompileEach(arguments, loop);
        return Term.From(choose(ExpressionsOf(parts)), parts);
    }

    private Term CompileLoop(string operation, JsonData[] arguments, Loop? loop)
    {
        if (arguments.Length != 2)
        {
            return Refuse($"`{operation}` takes a list and an expression.");
        }

        var list = Compile(arguments[0], loop);
        var body = Compile(arguments[1], new Loop(list.Shape, IsReduce: false));
        return Term.From(
            ControlFlow.Iterate(operation, list.Evaluate, body.Evaluate),
            list,
            body with
            {
                ReadsElement = false,
            }
        );
    }

    private Term CompileReduce(JsonData[] arguments, Loop? loop)
    {
        if (arguments.Length is not (2 or 3))
        {
            return Refuse("`reduce` takes a list, an expression and a starting value.");
        }

        var list = Compile(arguments[0], loop);
        var body = Compile(arguments[1], new Loop(list.Shape, IsReduce: true));
        var initial = Compile(arguments.ElementAtOrDefault(2) ?? JsonData.Null, loop);
        return Term.From(
            ControlFlow.Reduce(list.Evaluate, body.Evaluate, initial.Evaluate),
            list,
            initial,
            body with
            {
                ReadsElement = false,
            }
        );
    }

    private Term CompileFunction(string operation, JsonData[] arguments, Loop? loop)
    {
        if (!Functions.ByName.TryGetValue(operation, out var function))
        {
            var known = Functions.ByName.Keys.Concat(Loops).Concat(OtherOperations);
            return Refuse(Suggestions.AddTo($"{Wording.Quote(operation)} is not an operation.", operation, known));
        }

        if (arguments.Length < function.MinArguments)
        {
            return Refuse($"`{operation}` takes at least {Wording.Count(function.MinArguments, "argument")}.");
        }

        if (arguments.Length > function.MaxArguments)
        {
            return Refuse($"`{operation}` takes at most {Wording.Count(function.MaxArguments, "argument")}.");
        }

        return Apply(function.Apply, CompileEach(arguments, loop));
    }

    private Term Refuse(string message)
    {
        faults.Add(source, message);
        return Term.Null;
    }
}
