namespace IndexFunctional.Audit;

/// <summary>Lays a comparison out for reading.</summary>
internal static class ComparisonText
{
    private const int MostDays = 5;

    public static string Of(Comparison comparison) => string.Concat(Lines(comparison).Select(line => line + "\n"));

    private static IEnumerable<string> Lines(Comparison comparison)
    {
        yield return Verdict(comparison);
        if (comparison.FirstDifference is { } first)
            yield return $"First difference: {Shown(first)}";
        if (comparison.LargestGap is { Gap: not 0 } largest)
            yield return $"Largest gap:      {Shown(largest)}";
        if (comparison.TrackingError is { } error and not 0)
            yield return $"Tracking error:   {(error * 10_000).Text("G4")} bp a year";
        if (!comparison.OnlyInA.IsEmpty)
            yield return $"Only in A:        {Shown(comparison.OnlyInA, comparison)}";
        if (!comparison.OnlyInB.IsEmpty)
            yield return $"Only in B:        {Shown(comparison.OnlyInB, comparison)}";
        foreach (var (at, cause) in comparison.Causes.Index())
            yield return $"{(at == 0 ? "Cause:" : "Also:"),-18}{cause}";
        if (comparison.FirstReached is { } reached)
            yield return $"First reached:    {reached.Index} on {reached.Date.Iso()}, where {reached.InWords("in A", "in B")}";
        if (comparison.Pattern is { } pattern)
            yield return $"Pattern:          {pattern}";
    }

    private static string Verdict(Comparison comparison)
    {
        var pairs = comparison.Pairs;
        if (!comparison.HasEvidence)
            return pairs.IsEmpty ? "The two have no day in common." : "The two have one day in common, which rebasing makes equal.";

        var differing = pairs.Count(pair => pair.Differs);
        var verdict = differing == 0 ? "match on all" : $"differ on {differing.Text()} of";
        return $"The levels {verdict} {pairs.Length.Counted("common day")}, "
            + $"from {pairs[0].Date.Iso()} to {pairs[^1].Date.Iso()}, matched to {comparison.Matching}.";
    }

    private static string Shown(LevelPair pair) =>
        $"{pair.Date.Iso()}, A {pair.A.Text()}, B {pair.B.Text()}, gap {pair.Gap.Text("G6")}"
        + (pair.A == 0 ? "" : $" ({(10_000 * pair.Gap / pair.A).Text("G4")} bp)");

    private static string Shown(ImmutableArray<LocalDate> days, Comparison comparison)
    {
        var counted = days.Intersect(comparison.UnmatchedDays).ToArray();
        var outside = days.Length - counted.Length;
        var listed = string.Join(", ", counted.Take(MostDays).Select(Formats.Iso)) + (counted.Length > MostDays ? ", ..." : "");
        string[] parts =
        [
            counted.Length == 0 ? "" : $"{counted.Length.Counted("day")}: {listed}",
            outside == 0 ? "" : $"{outside.Counted("day")} outside the common period, not compared",
        ];
        return string.Join("; ", parts.Where(part => part != ""));
    }
}
