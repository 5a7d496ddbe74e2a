namespace IndexFunctional.Inputs;

/// <summary>How a yearly rate grows cash from one calculation day to the next. ACT is the calendar days between them.</summary>
public enum Accrual
{
    /// <summary>act/360: 1 + rate × ACT/360.</summary>
    Act360,

    /// <summary>act/365: 1 + rate × ACT/365.</summary>
    Act365,

    /// <summary>daily-compounding: (1 + rate/360)^ACT.</summary>
    DailyCompounding,

    /// <summary>t-bill: (1 − 91/360 × rate)^(−ACT/91), for the discount rate of a 91-day bill.</summary>
    TreasuryBill,

    /// <summary>bd/252: (1 + rate)^(1/252) for each business day, at that day's rate.</summary>
    BusinessDays252,

    /// <summary>bd/252-simple: 1 + rate/252 for each business day, at that day's rate.</summary>
    BusinessDays252Simple,
}
