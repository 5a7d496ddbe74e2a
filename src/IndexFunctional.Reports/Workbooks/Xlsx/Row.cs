namespace IndexFunctional.Reports.Workbooks;

/// <summary>The cells of a row, from column A.</summary>
internal sealed record Row(params Cell[] Cells)
{
    /// <summary>In points. Viewers do not all fit a row to wrapped text by themselves.</summary>
    public double? Height { get; init; }

    /// <summary>Whether its last cell spreads over the remaining columns.</summary>
    public bool Spreads { get; init; }

    /// <summary>The sheet that its first cell leads to.</summary>
    public string? LinkTo { get; init; }
}
