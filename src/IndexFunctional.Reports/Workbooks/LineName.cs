namespace IndexFunctional.Reports.Workbooks;

/// <summary>The name of a line as a column and a row: <c>price[AAPL](t-1)</c> is <c>price[i](t-1)</c> of the member AAPL.</summary>
internal readonly record struct LineName(string Heading, string? Member)
{
    public static LineName Of(string name, bool hasMembers) =>
        hasMembers && name.IndexOf('[', StringComparison.Ordinal) is > 0 and var open && name.LastIndexOf(']') is var close && close > open
            ? new($"{name[..open]}[i]{name[(close + 1)..]}", name[(open + 1)..close])
            : new(name, null);
}
