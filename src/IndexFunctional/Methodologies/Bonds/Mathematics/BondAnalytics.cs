using IndexFunctional.Market;

namespace IndexFunctional.Methodologies;

/// <summary>The yield and rate risk of a bond to its workout date, at the bid; or their averages over an index.</summary>
/// <param name="Yield">In percent a year, compounded semi-annually.</param>
/// <param name="AnnualYield">In percent a year, compounded annually.</param>
/// <param name="Duration">Macaulay's, in years.</param>
/// <param name="ModifiedDuration">On the semi-annual basis.</param>
/// <param name="Convexity">On the semi-annual basis.</param>
public sealed record BondAnalytics(double Yield, double AnnualYield, double Duration, double ModifiedDuration, double Convexity)
{
    /// <summary>Null for a bond that trades flat, has no workout date, or has cash flows that cannot be known.</summary>
    internal static BondAnalytics? Of(CouponSchedule schedule, BondStatus status, BondDate today, double dirtyPrice) =>
        !status.IsFlat && schedule.Bond.Type is not (BondType.Floating or BondType.InflationLinked)
        && Workout.Of(schedule.Bond, today.Date).Date is { } workout
            ? YieldSolver.Solve(CashFlows.Of(schedule, status, today, BondDate.Of(workout)), schedule.Frequency, dirtyPrice)
            : null;
}
