using IndexFunctional.Formulas;
using IndexFunctional.Numerics;

namespace IndexFunctional.Inputs;

/// <summary>The growth that one fixing of a rate gives under each <see cref="Accrual"/>.</summary>
internal static class Interest
{
    public static string Name(Accrual accrual) => accrual switch
    {
        Accrual.Act360 => "act/360",
        Accrual.Act365 => "act/365",
        Accrual.DailyCompounding => "daily-compounding",
        Accrual.TreasuryBill => "t-bill",
        Accrual.BusinessDays252 => "bd/252",
        _ => "bd/252-simple",
    };

    public static bool CountsBusinessDays(Accrual accrual) => accrual is Accrual.BusinessDays252 or Accrual.BusinessDays252Simple;

    public static double Growth(Accrual accrual, double rate, double act) => accrual switch
    {
        Accrual.Act360 => 1 + (rate * act / 360),
        Accrual.Act365 => 1 + (rate * act / 365),
        Accrual.DailyCompounding => PortableMath.Pow(1 + (rate / 360), act),
        Accrual.TreasuryBill => PortableMath.Pow(1 - (91.0 / 360 * rate), -act / 91),
        Accrual.BusinessDays252 => PortableMath.Pow(1 + rate, 1.0 / 252),
        _ => 1 + (rate / 252),
    };

    public static Formula Growth(Accrual accrual, Formula rate, Func<Formula> act) => accrual switch
    {
        Accrual.Act360 => 1 + (rate * act() / 360),
        Accrual.Act365 => 1 + (rate * act() / 365),
        Accrual.DailyCompounding => Formula.Pow(1 + (rate / 360), act()),
        Accrual.TreasuryBill => Formula.Pow(1 - ((Formula)91 / 360 * rate), -act() / 91),
        Accrual.BusinessDays252 => Formula.Pow(1 + rate, (Formula)1 / 252),
        _ => 1 + (rate / 252),
    };
}
