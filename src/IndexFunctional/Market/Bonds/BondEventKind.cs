namespace IndexFunctional.Market;

/// <summary>What an event says of a bond.</summary>
public enum BondEventKind
{
    /// <summary>The face outstanding, before any sinking.</summary>
    Amount,

    /// <summary>The rating by S&amp;P.</summary>
    Sp,

    /// <summary>The rating by Moody's.</summary>
    Moodys,

    /// <summary>The rating by Fitch.</summary>
    Fitch,

    /// <summary>Whether an authority sets the issuer's rates.</summary>
    Regulated,

    /// <summary>Whether it trades without accrued interest.</summary>
    Flat,

    /// <summary>A new rate, in percent a year.</summary>
    Coupon,

    /// <summary>A percentage of the original face that is repaid at par.</summary>
    Sink,

    /// <summary>The price at which all of it is called, put or bought back.</summary>
    Redeem,
}
