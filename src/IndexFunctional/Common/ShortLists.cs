namespace IndexFunctional;

/// <summary>Cuts lists that are for reading.</summary>
internal static class ShortLists
{
    /// <summary>The first few, and a last one that stands for the others.</summary>
    public static IEnumerable<T> AtMost<T>(this IReadOnlyCollection<T> items, int most, Func<int, T> others) =>
        items.Count <= most ? items : items.Take(most - 1).Append(others(items.Count - most + 1));
}
