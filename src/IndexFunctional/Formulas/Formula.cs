using IndexFunctional.Numerics;

namespace IndexFunctional.Formulas;

/// <summary>
/// An expression as a value. One formula is printed by <c>explain</c>, rendered into a spreadsheet cell, and held against the
/// fold by a law. It does its arithmetic in the order written, so it gives the same bits as the same expression in doubles.
/// A comparison is 1 if it holds, and 0 if not.
/// </summary>
public abstract class Formula
{
    private protected Formula(double value) => Value = value;

    /// <summary>What it comes to.</summary>
    public double Value { get; }

    /// <summary>A number that is part of the formula itself, such as the 1 of "1 + return".</summary>
    public static implicit operator Formula(double number) => new Constant(number);

    /// <summary>The sum.</summary>
    public static Formula operator +(Formula a, Formula b) => new Operation(Operator.Add, a.Value + b.Value, a, b);

    /// <summary>The difference.</summary>
    public static Formula operator -(Formula a, Formula b) => new Operation(Operator.Subtract, a.Value - b.Value, a, b);

    /// <summary>The product.</summary>
    public static Formula operator *(Formula a, Formula b) => new Operation(Operator.Multiply, a.Value * b.Value, a, b);

    /// <summary>The quotient.</summary>
    public static Formula operator /(Formula a, Formula b) => new Operation(Operator.Divide, a.Value / b.Value, a, b);

    /// <summary>The negative.</summary>
    public static Formula operator -(Formula a) => new Operation(Operator.Negate, -a.Value, a);

    /// <summary>Whether the first is above the second.</summary>
    public static Formula operator >(Formula a, Formula b) => Condition(Operator.Above, a.Value > b.Value, a, b);

    /// <summary>Whether the first is below the second.</summary>
    public static Formula operator <(Formula a, Formula b) => Condition(Operator.Below, a.Value < b.Value, a, b);

    /// <summary>Whether the first is at least the second.</summary>
    public static Formula operator >=(Formula a, Formula b) => Condition(Operator.AtLeast, a.Value >= b.Value, a, b);

    /// <summary>Whether the first is at most the second.</summary>
    public static Formula operator <=(Formula a, Formula b) => Condition(Operator.AtMost, a.Value <= b.Value, a, b);

    /// <summary>Whether the two are equal.</summary>
    public static Formula Equal(Formula a, Formula b) => Condition(Operator.Equal, a.Value == b.Value, a, b);

    /// <summary>Whether either holds.</summary>
    public static Formula Or(Formula a, Formula b) => Condition(Operator.Or, a.Value != 0 || b.Value != 0, a, b);

    /// <summary>One formula if a condition holds, and another if not.</summary>
    public static Formula If(Formula condition, Formula then, Formula otherwise) =>
        new Operation(Operator.If, condition.Value != 0 ? then.Value : otherwise.Value, condition, then, otherwise);

    /// <summary>The terms added from first to last; 0 if there are none.</summary>
    public static Formula Sum(IEnumerable<Formula> terms) => terms.ToArray() switch
    {
        [] => 0,
        [var only] => only,
        var many => new Operation(Operator.Sum, many.Aggregate(0.0, (sum, term) => sum + term.Value), many),
    };

    /// <summary>The smaller.</summary>
    public static Formula Min(Formula a, Formula b) => new Operation(Operator.Min, Math.Min(a.Value, b.Value), a, b);

    /// <summary>The larger.</summary>
    public static Formula Max(Formula a, Formula b) => new Operation(Operator.Max, Math.Max(a.Value, b.Value), a, b);

    /// <summary>The size, without the sign.</summary>
    public static Formula Abs(Formula a) => new Operation(Operator.Abs, Math.Abs(a.Value), a);

    /// <summary>The square root.</summary>
    public static Formula Sqrt(Formula a) => new Operation(Operator.Sqrt, Math.Sqrt(a.Value), a);

    /// <summary>The number times itself.</summary>
    public static Formula Square(Formula a) => new Operation(Operator.Square, a.Value * a.Value, a);

    /// <summary>The natural logarithm, by <see cref="PortableMath.Log"/>.</summary>
    public static Formula Ln(Formula a) => new Operation(Operator.Ln, PortableMath.Log(a.Value), a);

    /// <summary>The exponential, by <see cref="PortableMath.Exp"/>.</summary>
    public static Formula Exp(Formula a) => new Operation(Operator.Exp, PortableMath.Exp(a.Value), a);

    /// <summary>The power, by <see cref="PortableMath.Pow"/>.</summary>
    public static Formula Pow(Formula a, Formula exponent) =>
        new Operation(Operator.Pow, PortableMath.Pow(a.Value, exponent.Value), a, exponent);

    /// <summary>The formula in symbols.</summary>
    public override string ToString() => FormulaText.InSymbols(this);

    /// <summary>Rounded half up, as a decimal number.</summary>
    internal static Formula Round(Formula a, int decimals) =>
        new Operation(Operator.Round, Rounding.HalfUp(a.Value, decimals), a, decimals);

    /// <summary>This formula and all its parts.</summary>
    internal IEnumerable<Formula> Parts() =>
        this is Operation whole ? whole.Operands.SelectMany(part => part.Parts()).Prepend(this) : [this];

    private static Operation Condition(Operator test, bool holds, Formula a, Formula b) => new(test, holds ? 1 : 0, a, b);
}
