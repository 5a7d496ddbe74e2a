namespace IndexFunctional.Reports.Workbooks;

/// <summary>
/// The sheets of a workbook. The workings are made twice: to give each value a cell, and then to write the formulas. To keep them
/// would double the memory, and the garbage collector would take more time than is saved.
/// </summary>
internal static class WorkbookSheets
{
    public static IEnumerable<Sheet> Of(Coverage coverage, string? fingerprint)
    {
        var (names, parts) = (new SheetNames(), new FormulaParts());
        var surveys = coverage.Indices.Select(days =>
        {
            var (sheet, members) = (names.For(days.Id), days.HasMembers ? names.For(days.Id, " members") : null);
            return Task.Run(() => new IndexLayout(days, sheet, members));
        });
        ImmutableArray<IndexLayout> layouts = [.. Task.WhenAll(surveys).GetAwaiter().GetResult()];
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
