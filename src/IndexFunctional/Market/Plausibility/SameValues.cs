namespace IndexFunctional.Market;

/// <summary>Finds two inputs that were given the same data.</summary>
internal static class SameValues
{
    // Two overnight rates can agree for weeks.
    private const int ChangesOfARate = 20;
    private const int ChangesOfAPrice = 3;

    /// <param name="inputs">Each with the rows of its series, or of its contracts in order.</param>
    public static IEnumerable<Anomaly> Among((DataNeed Need, RowRange[] Rows)[] inputs)
    {
        for (var at = 0; at < inputs.Length; at++)
        {
            for (var later = at + 1; later < inputs.Length; later++)
            {
                var (first, second) = (inputs[at], inputs[later]);
                if (AreTheSame(first.Rows, second.Rows, second.Need.Kind) && !second.Need.IsMetBy(first.Need.Id))
                    yield return Twins(first.Need.Id, second.Need.Id, second.Rows);
            }
        }
    }

    private static Anomaly Twins(string first, string second, RowRange[] rows) => new(
        second,
        rows.First(some => some.Count > 0).Days[0],
        $"{first} and {second} have the same value on every date that both have",
        "Check that each is given its own data.");

    private static bool AreTheSame(RowRange[] one, RowRange[] other, DataKind kind)
    {
        var changes = 0;
        for (var at = 0; at < Math.Min(one.Length, other.Length); at++)
        {
            if (ChangesInCommon(one[at], other[at]) is not { } count)
                return false;
            changes += count;
        }

        return changes >= (kind == DataKind.Rate ? ChangesOfARate : ChangesOfAPrice);
    }

    /// <summary>Null if they differ on a date.</summary>
    private static int? ChangesInCommon(RowRange one, RowRange other)
    {
        var (changes, last) = (0, (double?)null);
        for (int a = one.First, b = other.First; a <= one.Last && b <= other.Last;)
        {
            var order = one.Track.Days[a] - other.Track.Days[b];
            if (order == 0 && one[a] != other[b])
                return null;
            if (order == 0)
                (changes, last) = (changes + (last is not null && last != one[a] ? 1 : 0), one[a]);
            (a, b) = (order <= 0 ? a + 1 : a, order >= 0 ? b + 1 : b);
        }

        return changes;
    }
}
