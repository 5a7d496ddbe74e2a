namespace IndexFunctional.Methodologies;

/// <summary>One number for each of the three assets.</summary>
internal readonly record struct Trio(double Equity, double TenYear, double TwoYear)
{
    /// <summary>As columns name them.</summary>
    public static ImmutableArray<string> Names { get; } = ["equity", "10y", "2y"];

    public IEnumerable<(string, double)> Columns(string quantity) =>
        Names.Zip([Equity, TenYear, TwoYear], (name, value) => ($"{quantity}[{name}]", value));
}
