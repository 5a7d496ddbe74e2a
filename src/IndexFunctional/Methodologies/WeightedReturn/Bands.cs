using IndexFunctional.Engine;

namespace IndexFunctional.Methodologies;

/// <summary>Watches a blend's weights against its bands, from one reset to the next.</summary>
internal sealed class Bands(WeightedReturn rules)
{
    private const int NotTriggered = -1;

    private readonly ImmutableArray<(Band Band, int Component)> watched = [.. rules.Bands.Select(band => (band, PositionOf(band, rules)))];

    /// <param name="DaysOutside">For each band, the days in a row on which the weight has closed outside it.</param>
    /// <param name="DaysToReset">The calculation days until a triggered reset, or -1.</param>
    internal sealed record Watch(ImmutableArray<int> DaysOutside, int DaysToReset)
    {
        public bool IsDue => DaysToReset == 0;

        public bool IsPending => DaysToReset > 0;
    }

    /// <summary>The watch just after a reset; null without bands.</summary>
    public Watch? Calm { get; } = rules.Bands.IsEmpty ? null : new([.. rules.Bands.Select(_ => 0)], NotTriggered);

    public Watch After(Watch before, in WeightedReturnFold.State drifted)
    {
        if (!before.IsPending && AreAllInside(drifted))
            return Calm!;

        var outside = DaysOutside(before, drifted);
        return new(outside, Firing(before, outside) is { } at ? watched[at].Band.Delay : Countdown(before));
    }

    public IndexEvent? Trigger(Watch before, WeightedReturnFold.State drifted)
    {
        if (Firing(before, DaysOutside(before, drifted)) is not { } at)
            return null;

        var (band, component) = watched[at];
        var weight = (100 * drifted.Weight(component)).Text("0.####");
        var when = band.Delay == 0 ? "at this close" : $"{band.Delay.Counted("calculation day")} later";
        return new(IndexEvent.Trigger, $"the weight is {weight}%, outside its band for {band.Days.Counted("day")}; the reset is {when}")
        {
            Subject = rules.Components[component].Name,
        };
    }

    public IEnumerable<(string, double)> Columns(Watch watch) =>
    [
        .. rules.Bands.Select((band, at) => ($"days_outside[{band.Component}]", (double)watch.DaysOutside[at])),
        ("days_to_reset", Math.Max(0, watch.DaysToReset)),
    ];

    public static int PositionOf(Band band, WeightedReturn rules) =>
        rules.Components.TakeWhile(component => !component.Name.SameName(band.Component)).Count();

    private static int Countdown(Watch before) => before.IsPending ? before.DaysToReset - 1 : NotTriggered;

    private bool AreAllInside(in WeightedReturnFold.State drifted)
    {
        foreach (var (band, component) in watched)
        {
            if (band.IsLeftBy(drifted.Weight(component)))
                return false;
        }

        return true;
    }

    private ImmutableArray<int> DaysOutside(Watch before, WeightedReturnFold.State drifted) =>
        [.. watched.Select((watch, at) => watch.Band.IsLeftBy(drifted.Weight(watch.Component)) ? before.DaysOutside[at] + 1 : 0)];

    /// <summary>The band that calls for the soonest reset, if that is sooner than one already pending.</summary>
    private int? Firing(Watch before, ImmutableArray<int> daysOutside)
    {
        var (firing, soonest) = ((int?)null, before.IsPending ? Countdown(before) : int.MaxValue);
        for (var at = 0; at < watched.Length; at++)
        {
            if (daysOutside[at] >= watched[at].Band.Days && watched[at].Band.Delay < soonest)
                (firing, soonest) = (at, watched[at].Band.Delay);
        }

        return firing;
    }
}
