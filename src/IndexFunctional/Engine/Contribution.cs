using IndexFunctional.Inputs;

namespace IndexFunctional.Engine;

/// <summary>A part of one step's change of level, in index points.</summary>
/// <param name="Source">An input's id, a futures root, a member, or a kind of cost.</param>
/// <param name="Points">What it added.</param>
public readonly record struct Contribution(string Source, double Points)
{
    /// <summary>The source of what trades cost.</summary>
    public const string TransactionCosts = "transaction_costs";

    /// <summary>The source of a fee or decrement.</summary>
    public const string Fees = "fees";

    /// <summary>The source of interest that is paid or earned on what is borrowed or not invested.</summary>
    public const string Financing = "financing";

    /// <summary>The source of what a rule book's rounding adds.</summary>
    public const string Rounding = "rounding";

    /// <summary>The source of the move of bonds' clean prices.</summary>
    public const string BondPrices = "bond_prices";

    /// <summary>The source of bonds' accrued interest and payments.</summary>
    public const string BondIncome = "bond_income";

    /// <summary>The source of what a fair value level adds to that of the closes.</summary>
    public const string FairValue = "fair_value";

    internal const string FloorAtZero = "floor_at_zero";

    internal (Asset Asset, double Units, double Previous, double Today)? Position { get; private init; }

    /// <summary>What some units of an asset gained between two of its levels. If it is an index, it can be looked through.</summary>
    public static Contribution Held(Asset asset, double units, double previous, double today) =>
        new(asset.Name, units * (today - previous)) { Position = (asset, units, previous, today) };
}
