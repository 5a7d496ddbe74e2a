using IndexFunctional.Analysis;
using IndexFunctional.Calendars;
using IndexFunctional.Numerics;

namespace IndexFunctional.Audit;

/// <summary>Reads a likely cause from the shape of the gap between two series, which is the logarithm of their ratio.</summary>
internal sealed class GapPattern
{
    // The share of the gap's movement that an explanation must account for.
    private const double Most = 0.8;
    private const double NearlyAll = 0.95;
    private const int Segments = 8;

    private readonly LevelPair[] pairs;
    private readonly double[] gaps;
    private readonly double[] noise;

    /// <summary>The days on which the gap moves by more than rounding can, the largest move first.</summary>
    private readonly (int At, double Size)[] steps;

    private GapPattern(IEnumerable<LevelPair> all)
    {
        pairs = [.. all.Where(pair => pair is { A: > 0, B: > 0 })];
        gaps = Array.ConvertAll(pairs, pair => PortableMath.Log(pair.B / pair.A));
        noise = Array.ConvertAll(pairs, pair => (pair.Allowed / Math.Min(pair.A, pair.B)) + 1e-13);
        steps =
        [
            .. Enumerable.Range(1, Math.Max(0, pairs.Length - 1))
                .Select(at => (At: at, Size: gaps[at] - gaps[at - 1]))
                .Where(step => Math.Abs(step.Size) > StepNoise(step.At))
                .OrderByDescending(step => Math.Abs(step.Size)),
        ];
    }

    /// <summary>The first pattern that fits, the most telling ones first.</summary>
    public static string? Of(ImmutableArray<LevelPair> pairs, HashSet<int> resets)
    {
        var gap = new GapPattern(pairs);
        return gap.pairs.Length <= 2 ? null
            : gap.OtherBase() ?? gap.Late() ?? gap.OneDay() ?? gap.OneStep(resets) ?? gap.OnResets(resets) ?? gap.Drift()
                ?? gap.Scattered(resets);
    }

    private static string BasisPoints(double gap) => $"{(10_000 * gap).Text("G4")} bp";

    private double Share(IEnumerable<(int At, double Size)> some) =>
        some.Select(step => step.Size * step.Size).Total() / steps.Select(step => step.Size * step.Size).Total();

    private string? OtherBase() => gaps.Select((gap, at) => Math.Abs(gap - gaps[0]) <= noise[at] + noise[0]).All(isFlat => isFlat)
        ? $"B is {(pairs[0].B / pairs[0].A).Text("G8")} times A throughout, so the base value or the base date differs. Rebase B."
        : null;

    private string? Late()
    {
        bool Trails(Func<LevelPair, double> late, Func<LevelPair, double> early) =>
            pairs.Zip(pairs.Skip(1), (before, now) => Math.Abs(late(now) - early(before)) <= now.Allowed)
                .Count(isSame => isSame) > NearlyAll * (pairs.Length - 1);

        return Trails(pair => pair.B, pair => pair.A) ? "B has A's level of the day before, so its dates are a day late."
            : Trails(pair => pair.A, pair => pair.B) ? "A has B's level of the day before, so its dates are a day late."
            : null;
    }

    private string? OneDay()
    {
        if (steps is not [var a, var b, ..])
            return null;

        var isUndoneNextDay = Math.Abs(a.At - b.At) == 1 && Math.Abs(a.Size + b.Size) < (1 - Most) * Math.Abs(a.Size);
        return isUndoneNextDay && Share([a, b]) > Most
            ? $"one day stands out, {pairs[Math.Min(a.At, b.At)].Date.Iso()}, and the next is back in line. "
                + "Look for a wrong or carried value on that day."
            : null;
    }

    private string? OneStep(HashSet<int> resets) =>
        steps is [var step, ..] && Share([step]) > Most && Math.Abs(step.Size) > 0.5 * Math.Abs(gaps[^1] - gaps[0])
            ? $"one step of {BasisPoints(step.Size)} on {pairs[step.At].Date.Iso()}{(IsAtReset(step.At, resets) ? ", at a reset" : "")}. "
                + "Look for a dividend, a corporate action or a corrected input on that day."
            : null;

    private string? Drift()
    {
        var lastMatch = Math.Max(0, Array.FindIndex(pairs, pair => pair.Differs) - 1);
        var from = lastMatch < pairs.Length / Segments ? 0 : lastMatch;
        var total = gaps[^1] - gaps[from];
        if (!MovesDaily(from, total) || !MovesOneWay(from, total))
            return null;

        var years = (pairs[^1].Date.Number() - pairs[from].Date.Number()) / YearCount.DaysPerYear;
        var since = from == 0 ? "" : $" from {pairs[from].Date.Iso()}";
        return $"a steady drift of {BasisPoints(total / years)} a year in B{since}. Look for a fee, a spread or a day count.";
    }

    /// <summary>Either most days show a step, or the gap has grown mainly by steps that rounding hides.</summary>
    private bool MovesDaily(int from, double total)
    {
        var beyondRounding = steps.Select(step => Math.Abs(step.Size) - StepNoise(step.At)).Total();
        return steps.Length > (pairs.Length - from) / 2 || beyondRounding < 0.5 * Math.Abs(total);
    }

    /// <summary>Rounding hides a day's drift, so the gap is looked at over longer segments, and then the steps that show.</summary>
    private bool MovesOneWay(int from, double total)
    {
        var ends = Enumerable.Range(0, Segments + 1).Select(i => from + (i * (pairs.Length - 1 - from) / Segments)).Distinct().ToArray();
        var travelled = ends.Zip(ends.Skip(1), (a, b) => Math.Abs(gaps[b] - gaps[a])).Total();
        var netSteps = steps.Select(step => step.Size).Total();
        var grossSteps = steps.Select(step => Math.Abs(step.Size)).Total();
        return Math.Abs(total) > Most * travelled && Math.Abs(netSteps) >= Most * grossSteps;
    }

    private string? OnResets(HashSet<int> resets) =>
        resets.Count < pairs.Length / 5 && steps.Length > 1 && Share(steps.Where(step => IsAtReset(step.At, resets))) > Most
            ? "the gap moves in steps on reset days. Look for a transaction cost, or another reset day or pricing day."
            : null;

    private string Scattered(HashSet<int> resets) => steps.Min(step => (int?)step.At) is { } first && IsAtReset(first, resets)
        ? $"the gap opens at a reset, on {pairs[first].Date.Iso()}, and then moves with the market. "
            + "Look for other weights or another reset day."
        : "the gap moves with the market. Look for other weights, other inputs, or price against total return.";

    private double StepNoise(int at) => noise[at] + noise[at - 1];

    // What a reset does shows that day, or on the next.
    private bool IsAtReset(int at, HashSet<int> resets) =>
        resets.Contains(pairs[at].Date.Number()) || resets.Contains(pairs[at - 1].Date.Number());
}
