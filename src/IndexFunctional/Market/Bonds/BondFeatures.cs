namespace IndexFunctional.Market;

/// <summary>What is true of a bond besides its type.</summary>
[Flags]
public enum BondFeatures
{
    /// <summary>Nothing.</summary>
    None = 0,

    /// <summary>The issuer may repay it early.</summary>
    Callable = 1,

    /// <summary>The holder may ask to be repaid early.</summary>
    Putable = 1 << 1,

    /// <summary>It has collateral.</summary>
    Secured = 1 << 2,

    /// <summary>A taxable municipal bond.</summary>
    TaxableMunicipal = 1 << 3,

    /// <summary>It was sold under Rule 144A.</summary>
    Rule144A = 1 << 4,

    /// <summary>It was sold under Regulation S.</summary>
    RegS = 1 << 5,

    /// <summary>It has a twin that was sold under Regulation S.</summary>
    HasRegS = 1 << 6,

    /// <summary>Hybrid capital.</summary>
    Hybrid = 1 << 7,

    /// <summary>Its issuer is a bank or an insurer.</summary>
    Financial = 1 << 8,

    /// <summary>It is expected to be repaid before its legal maturity.</summary>
    SoftBullet = 1 << 9,

    /// <summary>It was sold to private investors.</summary>
    Retail = 1 << 10,

    /// <summary>It was not offered in public.</summary>
    PrivatePlacement = 1 << 11,

    /// <summary>It trades with or without a warrant.</summary>
    Warrant = 1 << 12,

    /// <summary>It converts when an observable trigger is hit.</summary>
    ContingentConversion = 1 << 13,

    /// <summary>AT1 or RT1 debt that a regulator may convert or write down at its discretion.</summary>
    At1Ponv = 1 << 14,

    /// <summary>It is already in a broader index of the same family.</summary>
    BroadIndex = 1 << 15,
}
