namespace IndexFunctional.Formulas;

/// <summary>One line of a day's calculation.</summary>
/// <param name="Name">What is worked out. If a state column has this name, it has this value.</param>
/// <param name="Formula">How.</param>
/// <param name="Section">The part of the rule book that it comes from, or "Inputs".</param>
public sealed record Working(string Name, Formula Formula, string Section)
{
    internal const string InputSection = "Inputs";

    /// <summary>What it comes to.</summary>
    public double Value => Formula.Value;

    /// <summary>The formula in symbols.</summary>
    public string Symbols => FormulaText.InSymbols(Formula);

    /// <summary>The formula with the day's numbers.</summary>
    public string Numbers => FormulaText.InNumbers(Formula);
}
