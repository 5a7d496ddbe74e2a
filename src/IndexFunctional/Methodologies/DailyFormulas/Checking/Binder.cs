using IndexFunctional.Formulas;
using static IndexFunctional.Methodologies.FormulaLanguage.Expression;

namespace IndexFunctional.Methodologies.FormulaLanguage;

/// <summary>Looks up the names and functions of one formula. A faulty part is reported, and a stand-in takes its place.</summary>
internal sealed class Binder(Names names, Terms terms, Variable line, Action<int, string> fault)
{
    private const int MostFaults = 10;

    // Faults, and reads of lines that have them: after either, it cannot be known whether a part is a list.
    private int unknownShapes;
    private int faults;

    /// <summary>The parameters that give a lag or a window's length.</summary>
    public List<Variable> Lengths { get; } = [];

    // Chains of signs make deep trees, so this and Joined keep their stack frames small.
    public Node Bind(Expression expression)
    {
        if (expression is Infix infix)
            return Joined(infix, Bind(infix.Left), Bind(infix.Right));
        if (expression is Prefix prefix)
            return new Node.Apply(prefix.Op, Bind(prefix.Operand));
        return Atom(expression);
    }

    private static Node.Apply Joined(Infix infix, Node left, Node right) => infix switch
    {
        { Op: Op.Power, Right: Number { Value: 2 } } => new(Op.Square, left),
        { Op: Op.Power } when left.HasTest || right.HasTest => new(Op.StrictPower, left, right),
        _ => new(infix.Op, left, right),
    };

    private Node Atom(Expression expression) => expression switch
    {
        Number number => double.IsFinite(number.Value) ? new Node.Constant(number.Value) : Faulty(number, "this number is too large."),
        Name name => Read(name, lag: 0),
        Call call when Words.Functions.Contains(call.Target.Text) && call.Target.Member is null => Function(call),
        _ => Lagged((Call)expression),
    };

    private Node Read(Name name, int lag)
    {
        if (names.Find(name.Text) is not { } variable)
            return Unknown(name);
        unknownShapes += variable.HasUnknownShape ? 1 : 0;
        if (name.Member is not null && !variable.IsList && !variable.HasUnknownShape)
            return Faulty(name, $"'{name.Text}' is one number, so it has no member {name.Member}.");
        var member = name.Member is null ? null : names.FindMember(name.Member);
        if (name.Member is not null && member is null)
            return Faulty(name, $"the group has no member '{name.Member}'.{Hint(name.Member, names.Members, "Its members are")}");
        return new Node.Read(variable.Role == Role.Parameter && lag > 0 ? terms.OfParameter(variable, line) : variable, member, lag);
    }

    private Node.Constant Unknown(Name name) => Faulty(name, name.Text switch
    {
        Words.Today => "'t' can only stand in a lag, as in x(t-1).",
        var function when Words.Functions.Contains(function) => $"'{function}' is a function, and needs its arguments in brackets.",
        var text => $"'{text}' is not an input, a parameter or a line.{Guess(text, names.All.Select(known => known.Name))}",
    });

    private string Guess(string typed, IEnumerable<string> known) => faults < MostFaults ? Spelling.DidYouMean(typed, known) : "";

    private string Hint(string typed, ImmutableArray<string> known, string introduction) =>
        Guess(typed, known) is [_, ..] guess ? guess : known.Length <= Words.Functions.Length ? $" {introduction} {known.Listed()}." : "";

    private Node Lagged(Call call)
    {
        var name = call.Target;
        switch (call.Arguments)
        {
            case [Name { Text: Words.Today, Member: null }]:
                return Read(name, 0);
            case [Infix { Op: Op.Subtract, Left: Name { Text: Words.Today, Member: null }, Right: var days }]:
                return Read(name, Days(days, "a lag", least: 0));
            case [Infix { Op: Op.Add, Left: Name { Text: Words.Today } } later]:
                return Faulty(later, $"{name}(t+{later.Right}) is a later day, which no formula can read. The day before is {name}(t-1).");
        }

        if (names.Find(name.Text) is not null)
            return Faulty(call, $"a bracket after '{name}' holds its day, as in {name}(t-1): t, less one whole number or parameter.");
        foreach (var argument in call.Arguments)
            Bind(argument);
        return Faulty(call, $"'{name.Text}' is not a function.{Hint(name.Text, Words.Functions, "The functions are")}");
    }

    private int Days(Expression days, string what, int least)
    {
        var parameter = days is Name name && names.Find(name.Text) is { Role: Role.Parameter } found ? found : null;
        double? given = days switch
        {
            Number number => number.Value,
            Name { Member: null } when parameter is { IsList: false } => parameter.Numbers[0],
            _ => null,
        };
        if (parameter is not null)
            Lengths.Add(parameter);
        if (given is { } whole && double.IsInteger(whole) && whole >= least && whole <= Limits.Days)
            return (int)whole;

        // A parameter that could not be read is NaN, and has been reported.
        var range = $"a whole number from {least.Text()} to {Limits.Days.Text()}";
        if (days is Name unknown && names.Find(unknown.Text) is null)
            Unknown(unknown);
        else if (given is not { } value)
            Faulty(days, $"{what} must be {range}, or a parameter that is one.");
        else if (!double.IsNaN(value))
            Faulty(days, $"{what} must be {range}, but {(parameter is null ? "this" : parameter.Name)} is {value.Text()}.");
        return Math.Max(1, least);
    }

    private Node Function(Call call)
    {
        var (function, unknownShapesBefore) = (call.Target.Text, unknownShapes);
        if (Words.StatisticOf(function) is { } statistic && call.Arguments is [var term, var length])
        {
            var days = Days(length, $"the length of {function}", least: statistic == Statistic.Stdev ? 2 : 1);
            return days == 1 ? Bind(term) : new Node.Window(statistic, terms.Of(term, Bind(term), line, days));
        }

        ImmutableArray<Node> arguments = [.. call.Arguments.Select(Bind)];
        return (function, arguments) switch
        {
            ("abs", [_]) => new Node.Apply(Op.Abs, arguments),
            ("sqrt", [_]) => new Node.Apply(Op.Sqrt, arguments),
            ("ln", [_]) => new Node.Apply(Op.Ln, arguments),
            ("exp", [_]) => new Node.Apply(Op.Exp, arguments),
            ("if", [_, _, _]) => new Node.Apply(Op.If, arguments),
            ("round", [_, Node.Constant { Value: var decimals }]) when !double.IsInteger(decimals) =>
                Faulty(call.Arguments[1], "the decimals of round must be a whole number."),
            ("round", [_, _]) => new Node.Apply(Op.Round, arguments),
            ("min", [_, _, ..]) => new Node.Apply(Op.Min, arguments),
            ("max", [_, _, ..]) => new Node.Apply(Op.Max, arguments),
            ("sum" or "min" or "max" or "rank", [{ IsList: false } one]) => unknownShapes > unknownShapesBefore ? one
                : Faulty(call, $"{function}(x) goes over the members of the group, but this x is one number."),
            ("sum", [var list]) => new Node.Across(Statistic.Sum, list),
            ("min", [var list]) => new Node.Across(Statistic.Min, list),
            ("max", [var list]) => new Node.Across(Statistic.Max, list),
            ("rank", [var list]) => new Node.Rank(terms.Of(call.Arguments[0], list, line, days: 1)),
            _ => Faulty(call, $"{function} cannot take {arguments.Length.Counted("argument")}. Write {Usage(function)}."),
        };
    }

    private static string Usage(string function) => function switch
    {
        "if" => "if(test, a, b)",
        "round" => "round(x, decimals)",
        "min" or "max" => $"{function}(a, b), or {function}(x) over the members",
        _ => Words.StatisticOf(function) is null ? $"{function}(x)" : $"{function}(x, days)",
    };

    private Node.Constant Faulty(Expression part, string why)
    {
        unknownShapes++;
        if (faults++ < MostFaults)
            fault(part.Offset, why);
        return new(1);
    }
}
