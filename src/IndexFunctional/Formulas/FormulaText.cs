namespace IndexFunctional.Formulas;

/// <summary>Prints a formula as a rule book would, with brackets only where the order of the arithmetic needs them.</summary>
internal static class FormulaText
{
    private enum Binding
    {
        Alternative,
        Comparison,
        Sum,
        Product,
        Power,
        Atom,
    }

    /// <summary>Of a sum with more than the most terms, the first two and the last are printed, and the rest counted.</summary>
    public static string InSymbols(Formula formula, int mostTerms = int.MaxValue) => Print(formula, Symbol, mostTerms).Text;

    public static string InNumbers(Formula formula, int mostTerms = int.MaxValue) =>
        Print(formula, leaf => leaf.Value.Text(), mostTerms).Text;

    /// <summary>"level(t-1)".</summary>
    public static string Dated(string name, int daysBack) => daysBack == 0 ? name : $"{name}(t-{daysBack.Text()})";

    private static string Symbol(Formula leaf) => leaf switch
    {
        Parameter setting => setting.Key,
        Reference working => Dated(working.Name, working.DaysBack),
        Quote quote => $"{quote.Source}({quote.Date.Iso()})",
        _ => leaf.Value.Text(),
    };

    private static (string Text, Binding Binding) Print(Formula formula, Func<Formula, string> leaf, int mostTerms)
    {
        if (formula is not Operation operation)
            return leaf(formula) is ['-', ..] negative ? (negative, Binding.Alternative) : (leaf(formula), Binding.Atom);

        string Part(int at, Binding least) =>
            Print(operation.Operands[at], leaf, mostTerms) is var (text, binding) && binding >= least ? text : $"({text})";

        (string, Binding) Between(string sign, Binding binding) =>
            (string.Join($" {sign} ", operation.Operands.Select((_, at) => Part(at, at == 0 ? binding : binding + 1))), binding);

        string Argument(Formula part) => Print(part, leaf, mostTerms).Text;

        string Abridged(int terms) =>
            $"{Part(0, Binding.Sum)} + {Part(1, Binding.Product)} + … {(terms - 3).Text()} more … + {Part(terms - 1, Binding.Product)}";

        return operation.Operator switch
        {
            Operator.Sum when operation.Operands.Length > mostTerms => (Abridged(operation.Operands.Length), Binding.Sum),
            Operator.Add or Operator.Sum => Between("+", Binding.Sum),
            Operator.Subtract => Between("−", Binding.Sum),
            Operator.Multiply => Between("×", Binding.Product),
            Operator.Divide => Between("/", Binding.Product),
            Operator.Above => Between(">", Binding.Comparison),
            Operator.Below => Between("<", Binding.Comparison),
            Operator.AtLeast => Between("≥", Binding.Comparison),
            Operator.AtMost => Between("≤", Binding.Comparison),
            Operator.Equal => Between("=", Binding.Comparison),
            Operator.Or => Between("or", Binding.Alternative),
            Operator.Negate => ($"−{Part(0, Binding.Atom)}", Binding.Product),
            Operator.Square => ($"{Part(0, Binding.Atom)}²", Binding.Power),
            Operator.Pow => ($"{Part(0, Binding.Atom)}^{Part(1, Binding.Atom)}", Binding.Power),
            var function => (
                $"{function.ToString().ToLowerInvariant()}({string.Join(", ", operation.Operands.Select(Argument))})",
                Binding.Atom),
        };
    }
}
