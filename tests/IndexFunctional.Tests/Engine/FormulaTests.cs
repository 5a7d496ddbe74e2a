using IndexFunctional.Engine;
using IndexFunctional.Formulas;

namespace IndexFunctional.Tests.Folds;

public class FormulaTests
{
    private static readonly Formula A = Workings.Setting("a", 2), B = Workings.Setting("b", -3), C = Workings.Setting("c", 4);

    [Fact]
    public void Brackets_stand_only_where_the_order_of_the_arithmetic_needs_them()
    {
        Prints(A + (B * C), "a + b × c", -10);
        Prints((A + B) * C, "(a + b) × c", -4);
        Prints(A - B - C, "a − b − c", 1);
        Prints(A - (B - C), "a − (b − c)", 9);
        Prints(A + (B + C), "a + (b + c)", 3);
        Prints(B / (A * C), "b / (a × c)", -0.375);
        Prints(-(A + B), "−(a + b)", 1);
        Prints(Formula.Square(-A), "(−a)²", 4);
        Prints(-Formula.Square(A), "−(a²)", -4);
        Prints(Formula.Pow(C, 1 / A), "c^(1 / a)", 2);
        Prints(Formula.Sum([A, B, C]) * A, "(a + b + c) × a", 6);
    }

    [Fact]
    public void Functions_and_conditions_are_written_out()
    {
        Prints(Formula.Min(A, Formula.Max(B, C)), "min(a, max(b, c))", 2);
        Prints(Formula.Sqrt(C) + Formula.Abs(B), "sqrt(c) + abs(b)", 5);
        Prints(Formula.If(Formula.Or(A > C, B <= A), A, B), "if(a > c or b ≤ a, a, b)", 2);
        Prints((A >= 2) + (A < 2) + Formula.Equal(A, C), "(a ≥ 2) + (a < 2) + (a = c)", 1);
        Prints(Formula.Sum([]), "0", 0);
    }

    [Fact]
    public void A_negative_number_is_bracketed() => Assert.Equal("2 − (-3) + (-3)²", FormulaText.InNumbers(A - B + Formula.Square(B)));

    [Fact]
    public void A_day_s_workings_give_each_input_its_date_and_each_formula_its_numbers() => Assert.Equal(
        [
            "A = A(2024-01-09) = 110",
            "ACT = 1 = 1",
            "underlying = A = 110",
            "growth = underlying / underlying(t-1) = 110 / 100",
            "level = level(t-1) × (growth − fee × ACT / basis) = 100 × (1.1 − 0 × 1 / 360)",
        ],
        Plain.Tracker().With("A", 100, 110).Run().States().Last().Workings().Select(line =>
            $"{line.Name} = {line.Symbols} = {line.Numbers}"));

    private static void Prints(Formula formula, string symbols, double value) =>
        Assert.Equal((symbols, value), (formula.ToString(), formula.Value));
}
