using FsCheck;
using FsCheck.Fluent;
using IndexFunctional.Engine;
using IndexFunctional.IO.Samples;

namespace IndexFunctional.Testing;

/// <summary>Generates made-up markets for any stack of indices, from the inputs that its definitions list.</summary>
public static class Scenarios
{
    private const int LiveDays = 240;
    private static readonly LocalDate EarliestStart = new(2005, 1, 1);
    private static readonly LocalDate LatestStart = new(2026, 1, 1);

    /// <summary>Each scenario has its own seed and start, and lasts some eight months beyond the warm-ups.</summary>
    public static Arbitrary<Scenario> For(IndexStack stack)
    {
        var length = LiveDays + stack.Definitions.Sum(index => index.Methodology.WarmUpDays * 8 / 5);
        var earliest = stack.Definitions.Select(index => index.BaseDate ?? EarliestStart)
            .Concat(stack.CalendarsUsed.Select(calendar => calendar.First.PlusMonths(2)))
            .Append(EarliestStart)
            .Max();
        var latest = stack.CalendarsUsed.Select(calendar => calendar.Last.PlusDays(-length - 200)).Append(LatestStart).Min();
        return (from seed in Gen.Choose(1, int.MaxValue - 1)
                from offset in Gen.Choose(0, Math.Max(0, Period.DaysBetween(earliest, latest)))
                from split in Gen.Choose(0, 999)
                let start = earliest.PlusDays(offset)
                select Create(stack, new((ulong)seed, start, start.PlusDays(length)), split)).ToArbitrary();
    }

    private static Scenario Create(IndexStack stack, SamplePeriod period, int perMille)
    {
        var run = stack.Run(SampleData.For(stack, period), new() { Start = period.From });
        return new(run, run.Main.Levels[run.Main.Levels.Count * perMille / 1000].Date, period.Seed);
    }
}
