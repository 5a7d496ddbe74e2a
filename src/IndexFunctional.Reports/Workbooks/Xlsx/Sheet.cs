namespace IndexFunctional.Reports.Workbooks;

/// <summary>A sheet to be written. Its rows are asked for once, in order.</summary>
/// <param name="Name">From <see cref="SheetNames"/>.</param>
/// <param name="Widths">Of each column, in characters.</param>
/// <param name="Rows">From row 1.</param>
internal sealed record Sheet(string Name, ImmutableArray<double> Widths, IEnumerable<Row> Rows)
{
    /// <summary>The rows that stay in view, and are printed on every page.</summary>
    public int HeadingRows { get; init; }

    public int HeadingColumns { get; init; }

    public bool HasFilter { get; init; }

    public bool IsEditable { get; init; }

    /// <summary>A width that holds some texts.</summary>
    public static double WidthFor(IEnumerable<string> texts, int least) =>
        Math.Clamp(texts.Select(text => (text.Length * 1.15) + 2).DefaultIfEmpty().Max(), least, 60);
}
