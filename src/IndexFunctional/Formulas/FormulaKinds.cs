namespace IndexFunctional.Formulas;

internal enum Operator
{
    Add,
    Subtract,
    Multiply,
    Divide,
    Negate,
    Above,
    Below,
    AtLeast,
    AtMost,
    Equal,
    Or,
    If,
    Sum,
    Min,
    Max,
    Abs,
    Sqrt,
    Square,
    Ln,
    Exp,
    Pow,
    Round,
}

internal sealed class Constant(double value) : Formula(value);

/// <summary>A setting of the definition.</summary>
internal sealed class Parameter(string key, double value) : Formula(value)
{
    public string Key => key;
}

/// <summary>A working of the same index: today's, or that of some calculation days before.</summary>
internal sealed class Reference(string name, int daysBack, double value) : Formula(value)
{
    public string Name => name;

    public int DaysBack => daysBack;
}

/// <summary>A value of the market data, or a level of another index, with the date that it carries there.</summary>
internal sealed class Quote(string source, LocalDate date, double value, bool isIndex = false) : Formula(value)
{
    public string Source => source;

    public LocalDate Date => date;

    public bool IsIndex => isIndex;
}

internal sealed class Operation(Operator op, double value, params ReadOnlySpan<Formula> operands) : Formula(value)
{
    public Operator Operator => op;

    public ImmutableArray<Formula> Operands { get; } = [.. operands];
}
