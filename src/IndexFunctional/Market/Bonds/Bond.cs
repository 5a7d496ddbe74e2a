namespace IndexFunctional.Market;

/// <summary>A row of the table of bonds: the terms with which a bond was issued.</summary>
/// <param name="Id">Such as its ISIN.</param>
/// <param name="Coupon">The first rate, in percent a year.</param>
/// <param name="Frequency">Coupons a year: 1, 2, 3, 4, 6 or 12. It may be 0 for a bond that pays nothing before it matures.</param>
/// <param name="DayCount">How interest accrues.</param>
/// <param name="IssueDate">The first settlement, from which interest accrues.</param>
/// <param name="Maturity">Null for a perpetual.</param>
public sealed record Bond(string Id, double Coupon, int Frequency, BondDayCount DayCount, LocalDate IssueDate, LocalDate? Maturity)
{
    internal static ImmutableArray<string> Columns { get; } =
    [
        "id", "issuer", "currency", "country", "sector", "subsector", "regulated", "type", "features", "coupon", "frequency", "day_count",
        "issue_date", "first_coupon", "maturity", "first_call", "first_reset", "reset_years", "expected_maturity",
    ];

    /// <summary>A label.</summary>
    public string Issuer { get; init; } = "";

    /// <summary>Such as USD.</summary>
    public string Currency { get; init; } = "";

    /// <summary>The country of risk, such as US.</summary>
    public string Country { get; init; } = "";

    /// <summary>Such as Utilities.</summary>
    public string Sector { get; init; } = "";

    /// <summary>Such as Water.</summary>
    public string Subsector { get; init; } = "";

    /// <summary>Whether an authority sets the issuer's rates, until an event says otherwise.</summary>
    public bool IsRegulated { get; init; }

    /// <summary>The kind of its cash flows.</summary>
    public BondType Type { get; init; }

    /// <summary>What else is true of it.</summary>
    public BondFeatures Features { get; init; }

    /// <summary>Without one, it is the first coupon date after the issue.</summary>
    public LocalDate? FirstCoupon { get; init; }

    /// <summary>The first day on which the issuer may call it.</summary>
    public LocalDate? FirstCall { get; init; }

    /// <summary>The first day on which its rate is reset.</summary>
    public LocalDate? FirstReset { get; init; }

    /// <summary>The years from one reset to the next.</summary>
    public double? ResetYears { get; init; }

    /// <summary>When a soft bullet is expected to be repaid.</summary>
    public LocalDate? ExpectedMaturity { get; init; }

    /// <summary>The row as it is stored, in the order of <see cref="Columns"/>.</summary>
    internal ImmutableArray<string> Cells =>
    [
        Id, Issuer, Currency, Country, Sector, Subsector, BondWords.Of(IsRegulated), BondWords.Of(Type), BondWords.Of(Features),
        Coupon.Text(), Frequency.Text(), BondWords.Of(DayCount), IssueDate.Iso(), FirstCoupon?.Iso() ?? "", Maturity?.Iso() ?? "",
        FirstCall?.Iso() ?? "", FirstReset?.Iso() ?? "", ResetYears?.Text() ?? "", ExpectedMaturity?.Iso() ?? "",
    ];

    internal bool Has(BondFeatures all) => (Features & all) == all;
}
