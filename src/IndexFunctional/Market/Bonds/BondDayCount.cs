namespace IndexFunctional.Market;

/// <summary>How the days of interest are counted.</summary>
public enum BondDayCount
{
    /// <summary>30/360, the US rule.</summary>
    Thirty360,

    /// <summary>30E/360: every 31st is the 30th.</summary>
    ThirtyE360,

    /// <summary>ACT/ACT, by ICMA's rule: actual days over those of the coupon period.</summary>
    ActualActual,

    /// <summary>ACT/360.</summary>
    Actual360,

    /// <summary>ACT/365, in leap years too.</summary>
    Actual365,
}
