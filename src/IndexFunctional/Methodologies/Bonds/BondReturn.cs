namespace IndexFunctional.Methodologies;

/// <summary>What the level of a bond index follows.</summary>
public enum BondReturn
{
    /// <summary>Prices, accrued interest and all payments.</summary>
    Total,

    /// <summary>Clean prices alone.</summary>
    CleanPrice,
}
