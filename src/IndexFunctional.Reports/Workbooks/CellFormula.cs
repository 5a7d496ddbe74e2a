using IndexFunctional.Formulas;

namespace IndexFunctional.Reports.Workbooks;

/// <summary>Renders a formula for a spreadsheet, in the order written and within Excel's limits.</summary>
/// <param name="find">The cell of a setting, a quote or a line.</param>
/// <param name="setAside">Puts a part, with its value, into a cell of its own.</param>
internal sealed class CellFormula(Func<Formula, Address?> find, Func<string, double, Address> setAside)
{
    // Excel allows 8,192 characters, 255 arguments and 64 levels. No function here joins more than three parts of this length.
    private const int LongestPart = 2600;
    private const int MostArguments = 250;
    private const int DeepestPart = 56;
    private const int MostTermsSpeltOut = 3;

    private enum Binding
    {
        Sum,
        Product,
        Power,
        Atom,
    }

    /// <summary>The formula as it reads in a cell of some sheet, without the equals sign.</summary>
    public string On(string sheet, Formula formula) => Number(formula).Text.Replace(Address.Prefix(sheet), "", StringComparison.Ordinal);

    private static Piece Call(string function, params Piece[] arguments) =>
        new($"{function}({string.Join(',', arguments.Select(argument => argument.Text))})", Binding.Atom,
            arguments.Max(argument => argument.Depth) + 1);

    private static Piece Joined(string sign, Binding binding, Piece[] pieces) =>
        new(string.Join(sign, pieces.Select(piece => piece.Text)), binding, pieces.Max(piece => piece.Depth));

    /// <summary>Excel's TRUE is not 1: it is not equal to it, and SUM, MIN and MAX pass over it.</summary>
    private static Piece OneOrZero(Piece test) => Call("IF", test, Literal(1), Literal(0));

    private static Piece Literal(double number) =>
        double.IsFinite(number) ? new(number.Text(), number < 0 ? Binding.Sum : Binding.Atom) : new("NA()", Binding.Atom, 1);

    private static string? Comparison(Operator test) => test switch
    {
        Operator.Above => ">",
        Operator.Below => "<",
        Operator.AtLeast => ">=",
        Operator.AtMost => "<=",
        Operator.Equal => "=",
        _ => null,
    };

    private Piece Number(Formula formula) => formula is not Operation { Operands: var parts } whole
        ? find(formula) is { } cell ? new(cell.Full) : Literal(formula.Value)
        : whole.Operator switch
        {
            Operator.Sum when parts.Length > MostTermsSpeltOut => Sum([.. Terms(parts)]),
            Operator.Add or Operator.Sum => Between("+", Binding.Sum, parts),
            Operator.Subtract => Between("-", Binding.Sum, parts),
            Operator.Multiply => Between("*", Binding.Product, parts),
            Operator.Divide when parts[1].Value == 0 && double.IsInfinity(whole.Value) => Unbounded(parts, whole.Value),
            Operator.Divide => Between("/", Binding.Product, parts),

            // Excel reads -a^2 as (-a)^2, so a minus sign and a power each take nothing but an atom.
            Operator.Negate when Part(parts[0], Binding.Atom) is var size => new($"-{size.Text}", Binding.Sum, size.Depth),
            Operator.Square when Part(parts[0], Binding.Atom) is var root => new($"{root.Text}^2", Binding.Power, root.Depth),
            Operator.If => Call("IF", Condition(parts[0]), Part(parts[1]), Part(parts[2])),
            Operator.Min => Function("MIN", parts),
            Operator.Max => Function("MAX", parts),
            Operator.Abs => Function("ABS", parts),
            Operator.Sqrt => Function("SQRT", parts),
            Operator.Ln => Function("LN", parts),
            Operator.Exp => Function("EXP", parts),
            Operator.Pow => Function("POWER", parts),
            Operator.Round => Function("ROUND", parts),
            _ when whole.Operator is Operator.Or || Comparison(whole.Operator) is not null => OneOrZero(Condition(whole)),
            _ => throw new ArgumentException($"{whole.Operator} has no spreadsheet function.", nameof(formula)),
        };

    private Piece Condition(Formula formula)
    {
        var test = formula switch
        {
            Operation { Operator: Operator.Or } either => Call("OR", [.. either.Operands.Select(Condition)]),
            Operation whole when Comparison(whole.Operator) is { } sign =>
                Joined(sign, Binding.Sum, [.. whole.Operands.Select(part => Part(part))]),
            _ => Number(formula),
        };
        return test.Fits ? test : Aside(OneOrZero(test), formula.Value == 0 ? 0 : 1);
    }

    private Piece Part(Formula formula, Binding least = Binding.Sum) => Number(formula) switch
    {
        { Fits: false } large => Aside(large, formula.Value),
        var loose when loose.Binding < least => Call("", loose),
        var piece => piece,
    };

    private Piece Aside(Piece piece, double value) => new(setAside(piece.Text, value).Full);

    private Piece Function(string name, ImmutableArray<Formula> parts) => Call(name, [.. parts.Select(part => Part(part))]);

    private Piece Between(string sign, Binding binding, ImmutableArray<Formula> parts) =>
        Joined(sign, binding, [.. parts.Select((part, at) => Part(part, at == 0 ? binding : binding + 1))]);

    /// <summary>A spreadsheet has no infinity, and min(cap, target / volatility) must give the cap at a volatility of 0.</summary>
    private Piece Unbounded(ImmutableArray<Formula> parts, double infinity) =>
        Call("IF", Condition(parts[1]), Between("/", Binding.Product, parts), Literal(Math.CopySign(1e300, infinity)));

    /// <summary>
    /// Cells that lie one under another are one range. Those side by side are not: where each row follows from the one above, the
    /// threaded calculation of LibreOffice 7.4 sums such a range before it has worked it out.
    /// </summary>
    private IEnumerable<(Piece Piece, double Value)> Terms(ImmutableArray<Formula> terms)
    {
        var cells = terms.Select(find).ToArray();
        for (int at = 0, end; at < terms.Length; at = end)
        {
            end = at + 1;
            while (end < terms.Length && cells[end - 1] is { } above && cells[end] == above with { Row = above.Row + 1 })
                end++;
            var piece = (cells[at], cells[end - 1]) is ({ } from, { } to) ? new(from.To(to)) : Part(terms[at]);
            yield return (piece, terms[at..end].Sum(term => term.Value));
        }
    }

    private Piece Sum((Piece Piece, double Value)[] terms)
    {
        var whole = Call("SUM", [.. terms.Select(term => term.Piece)]);
        if (terms.Length <= MostArguments && whole.Text.Length <= 3 * LongestPart)
            return whole;

        var size = Math.Clamp(3 * LongestPart / (terms.Max(term => term.Piece.Text.Length) + 1), 2, MostArguments);
        return Sum([
            .. from some in terms.Chunk(size)
               let value = some.Sum(term => term.Value)
               select (Aside(Call("SUM", [.. some.Select(term => term.Piece)]), value), value),
        ]);
    }

    private readonly record struct Piece(string Text, Binding Binding = Binding.Atom, int Depth = 0)
    {
        public bool Fits => Text.Length <= LongestPart && Depth <= DeepestPart;
    }
}
