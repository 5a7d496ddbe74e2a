namespace IndexFunctional.Reports.Workbooks;

/// <summary>The sheets of a workbook. The workings are read twice: to give each value a cell, and then to write the formulas.</summary>
internal static class Book
{
    public static IEnumerable<Sheet> Sheets(Coverage coverage, string? fingerprint)
    {
        var (names, parts) = (new SheetNames(), new FormulaParts());
        var layouts = coverage.Indices.Select(days => new IndexLayout(days, names)).ToImmutableArray();
        var links = new Links(coverage.Run, layouts);

        yield return AboutSheet.Of(coverage, layouts, links.Inputs, fingerprint);
        yield return links.Settings.ToSheet(parts);
        foreach (var sheet in links.Inputs.ToSheets().Concat(layouts.SelectMany(layout => new IndexSheets(layout, links, parts).All())))
            yield return sheet;

        // Only now, with every other sheet written, is it known which formulas had to be split.
        if (parts.ToSheet(text => Headings.Caption(text, coverage.Run.Data)) is { } split)
            yield return split;
    }
}
