namespace IndexFunctional.IO.Input;

/// <summary>Where a series stands: a column, and in a long table the rows that have one id.</summary>
internal sealed record Pick(Column Column, RowId? Rows = null);

/// <summary>An id in a column of a long table.</summary>
internal sealed record RowId(Column Column, string Id)
{
    public string Key { get; } = Words.Key(Id);

    /// <summary>Another id of the column that may be this one mistyped.</summary>
    public string? Twin { get; init; }
}
