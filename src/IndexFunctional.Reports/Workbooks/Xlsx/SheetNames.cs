namespace IndexFunctional.Reports.Workbooks;

/// <summary>Gives each sheet a name that Excel takes: at most 31 characters, and unique in any letter case.</summary>
internal sealed class SheetNames
{
    public const string About = "About";
    public const string Settings = "Settings";
    public const string Inputs = "Inputs";
    public const string TableInputs = "Table inputs";
    public const string Parts = "Formula parts";

    private const int Longest = 31;
    private const string KeptByExcel = "History";

    private readonly HashSet<string> taken =
        new([About, Settings, Inputs, TableInputs, Parts, KeptByExcel], StringComparer.OrdinalIgnoreCase);

    /// <summary>An index id has none of the characters that a sheet's name may not have.</summary>
    public string For(string id, string suffix = "") => Enumerable.Range(1, int.MaxValue)
        .Select(number => number == 1 ? suffix : $" ({number.Text()}){suffix}")
        .Select(end => id[..Math.Min(id.Length, Longest - end.Length)] + end)
        .First(taken.Add);
}
