namespace IndexFunctional.Market;

/// <summary>The kind of a bond's cash flows.</summary>
public enum BondType
{
    /// <summary>One rate for life.</summary>
    Fixed,

    /// <summary>Its rate changes on dates that are set at issue.</summary>
    StepUp,

    /// <summary>Its rate changes when something happens, such as a downgrade.</summary>
    EventDriven,

    /// <summary>A sinking fund, or an amortising bond.</summary>
    Sinking,

    /// <summary>Fixed until its first reset.</summary>
    FixedToFloat,

    /// <summary>A floating rate note.</summary>
    Floating,

    /// <summary>It pays no interest.</summary>
    Zero,

    /// <summary>It can be turned into shares.</summary>
    Convertible,

    /// <summary>Its payments follow a price index.</summary>
    InflationLinked,

    /// <summary>All its interest is paid with the principal.</summary>
    PayAtMaturity,
}
