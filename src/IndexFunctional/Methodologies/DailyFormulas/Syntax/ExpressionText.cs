using static IndexFunctional.Methodologies.FormulaLanguage.Expression;

namespace IndexFunctional.Methodologies.FormulaLanguage;

/// <summary>Prints an expression so that it parses back as the same.</summary>
internal static class ExpressionText
{
    private enum Binding
    {
        Or,
        And,
        Not,
        Comparison,
        Sum,
        Product,
        Negation,
        Power,
        Atom,
    }

    public static string Of(Expression expression) => expression switch
    {
        Number number => number.Value.Text(),
        Name name => name.Member is null ? name.Text : $"{name.Text}[{name.Member}]",
        Call call => $"{Of(call.Target)}({string.Join(", ", call.Arguments.Select(Of))})",
        Prefix { Op: Op.Not } not => $"not {Part(not.Operand, Binding.Not)}",
        Prefix minus => $"-{Part(minus.Operand, Binding.Power)}",
        Infix { Op: Op.Power } power => $"{Part(power.Left, Binding.Atom)}^{Part(power.Right, Binding.Negation)}",
        _ => Joined((Infix)expression, BindingOf(expression)),
    };

    public static string Sign(Op op) => op switch
    {
        Op.Add => "+",
        Op.Subtract => "-",
        Op.Multiply => "*",
        Op.Divide => "/",
        Op.Below => "<",
        Op.AtMost => "<=",
        Op.Above => ">",
        Op.AtLeast => ">=",
        Op.Equal => "=",
        Op.Unequal => "!=",
        Op.And => "and",
        _ => "or",
    };

    private static string Joined(Infix infix, Binding binding) =>
        $"{Part(infix.Left, binding == Binding.Comparison ? binding + 1 : binding)} {Sign(infix.Op)} {Part(infix.Right, binding + 1)}";

    private static string Part(Expression part, Binding least) => BindingOf(part) >= least ? Of(part) : $"({Of(part)})";

    private static Binding BindingOf(Expression expression) => expression switch
    {
        Prefix { Op: Op.Not } => Binding.Not,
        Prefix => Binding.Negation,
        Infix { Op: Op.Power } => Binding.Power,
        Infix { Op: Op.Multiply or Op.Divide } => Binding.Product,
        Infix { Op: Op.Add or Op.Subtract } => Binding.Sum,
        Infix { Op: Op.And } => Binding.And,
        Infix { Op: Op.Or } => Binding.Or,
        Infix => Binding.Comparison,
        _ => Binding.Atom,
    };
}
