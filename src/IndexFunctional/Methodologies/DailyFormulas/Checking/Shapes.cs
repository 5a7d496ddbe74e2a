using static IndexFunctional.Methodologies.FormulaLanguage.Expression;

namespace IndexFunctional.Methodologies.FormulaLanguage;

/// <summary>Finds the lines that are worked out for each member: those that use a list, or another such line.</summary>
internal static class Shapes
{
    /// <summary>A formula that could not be parsed is null.</summary>
    public static void MarkLists(Names names, IEnumerable<(Variable Line, Expression? Formula)> formulas)
    {
        var uses = formulas.SelectMany(pair => pair.Formula is null
            ? [(pair.Line, Used: null)]
            : UsedWhole(pair.Formula).Distinct().Select(name => (pair.Line, Used: names.Find(name))));
        var users = uses.ToLookup(use => use.Used, use => use.Line);

        // The level is one number whatever its formula says, which is then a fault of that line alone.
        IEnumerable<Variable> Users(Variable variable) => users[variable].Where(line => line.Name != Words.Level);
        foreach (var list in Loops.Ordered([.. names.All.Where(variable => variable.IsList)], Users))
            list.IsList = true;
        foreach (var line in Loops.Ordered(users[null], Users))
            line.HasUnknownShape = true;
    }

    /// <summary>The names that are used other than through sum(x), min(x), max(x) or x[ID].</summary>
    private static IEnumerable<string> UsedWhole(Expression formula)
    {
        var waiting = new Stack<Expression>([formula]);
        while (waiting.TryPop(out var part))
        {
            if (part is Name { Member: null } name)
                yield return name.Text;
            foreach (var operand in PassedOn(part))
                waiting.Push(operand);
        }
    }

    private static ValueList<Expression> PassedOn(Expression part) => part switch
    {
        Prefix prefix => [prefix.Operand],
        Infix infix => [infix.Left, infix.Right],
        Call { Target.Text: "sum" or "min" or "max", Arguments.Count: 1 } => [],
        Call call => Words.Functions.Contains(call.Target.Text) ? call.Arguments : [call.Target],
        _ => [],
    };
}
