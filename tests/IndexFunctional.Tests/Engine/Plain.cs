using IndexFunctional.Tests.Methods;

namespace IndexFunctional.Tests.Folds;

/// <summary>The simplest indices that read their inputs.</summary>
internal static class Plain
{
    /// <summary>It follows one asset.</summary>
    public static Paper Tracker(string underlying = "A", string calendar = "Weekdays", string more = "") =>
        Paper.Of($"method: decrement\nfee: 0%\nunderlying: {underlying}\n{more}", calendar);

    /// <summary>90% of A and 10% of B.</summary>
    public static Paper Blend(string rebalance = "never", string calendar = "Weekdays", string more = "") =>
        Paper.Of(WeightedReturnTests.Rules("90%", "10%", rebalance) + more, calendar);

    /// <summary>A further definition, called <paramref name="id"/>, that follows one asset.</summary>
    public static string Below(string id, string underlying, string more = "", int points = 0) =>
        $"---\nid: {id}\ncalendar: Weekdays\nmethod: decrement\nunderlying: {underlying}\npoints: {points}\n{more}\n";
}
