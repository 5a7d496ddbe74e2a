using IndexFunctional.IO.Runs;

namespace IndexFunctional.Reports.Workbooks;

/// <summary>The first sheet: what the workbook is, whether it agrees with the engine, how to use it, and what is not live.</summary>
internal static class AboutSheet
{
    private const double Tolerance = 1e-9;
    private const string Agrees = "agrees";
    private const double LettersALine = 165;
    private const double LineHeight = 13.5;

    public static Sheet Of(Coverage coverage, ImmutableArray<IndexLayout> layouts, InputSheets inputs, string? fingerprint)
    {
        var run = coverage.Run;
        var title = run.Stack.Ids is [var only] ? run.Main.Definition.Name ?? only : $"{run.Stack.Ids.Length.Text()} indices";
        List<Row> rows = [new(Cell.Of(title, Appearance.Title)) { Height = 24, Spreads = true }];
        if (run.Data.IsMadeUp)
        {
            var warning = Cell.Of("MADE-UP sample data. These are not the levels of any real index.", Appearance.Warning);
            rows.Add(new(warning) { Spreads = true });
        }

        rows.AddRange([.. Summary(coverage, layouts, fingerprint), new(), CheckHeadings()]);
        rows.AddRange(layouts.Index().Select(index => Check(index.Item, rows.Count + 1 + index.Index)).ToArray());
        rows.AddRange([.. Section("How to use it"), .. Use(coverage, inputs), .. Section("What is not live"), .. NotLive(coverage)]);
        rows.AddRange(Warnings(run.Warnings));
        return new(SheetNames.About, [Sheet.WidthFor(layouts.Select(layout => layout.Days.Id), 24), 70, 13, 13, 17, 17, 19, 12], rows);
    }

    private static IEnumerable<Row> Summary(Coverage coverage, ImmutableArray<IndexLayout> layouts, string? fingerprint)
    {
        var run = coverage.Run;
        var (first, last) = (run.Asked.Min(history => history.First), run.Asked.Max(history => history.Last));
        yield return Paragraph("What this is", "A run as live formulas. Change a setting or an input, and the levels follow.");
        yield return Paragraph(
            "The run", $"{run.Stack.Ids.Listed()}, from {first.Iso()} to {last.Iso()}, by IndexFunctional {Manifest.ThisEngine}.");
        yield return Paragraph("Fingerprint", fingerprint ?? "None: this run was not saved as a folder.");
        if (coverage.Month is not { } month)
            yield break;

        var absent = run.Stack.Definitions.Select(index => index.Id).Except(layouts.Select(layout => layout.Days.Id)).Listed();
        var which = layouts.All(layout => layout.Days.IsOneMonth)
            ? "This workbook covers"
            : "Indices with many members, and those linked to them, cover";
        yield return Paragraph("Month", $"{which} {month.Iso()}, from the close of the calculation day before; an edit acts from there. "
            + $"The workbook can be written for any other.{(absent is "" ? "" : $" Without a level in this month: {absent}.")}");
    }

    private static Row CheckHeadings() => new(
        Headings.OfText("index"), Headings.OfText("name"), Headings.OfText("from"), Headings.OfText("to"), Headings.OfNumbers("last level"),
        Headings.OfNumbers("engine level"), Headings.OfNumbers("largest difference"), Headings.OfText("check"));

    private static Row Check(IndexLayout layout, int row)
    {
        var (states, last) = (layout.Days.States, layout.Days.States.Length - 1);
        string All(int column) => layout.OnDay(0, column).To(layout.OnDay(last, column));
        Cell Last(Appearance appearance, int column) =>
            new(appearance, Digits.Level, states[last].Level, Formula: layout.OnDay(last, column).Full);

        var largest = $"MAX(MAX({All(IndexLayout.DifferenceColumn)}),-MIN({All(IndexLayout.DifferenceColumn)}))";
        var verdict =
            $"IFERROR(IF(G{row.Text()}<={Tolerance.Text()}*MAX({All(IndexLayout.EngineColumn)}),\"{Agrees}\",\"DIFFERS\"),\"ERROR\")";
        var name = layout.Days.History.Definition.Name;
        return new(
            Cell.Of(layout.Days.Id, Appearance.Link), Cell.Of(name, Appearance.Paragraph),
            Cell.Of(states.First(state => state.IsPublished).Date), Cell.Of(states[last].Date),
            Last(Appearance.Strong, IndexLayout.LevelColumn), Last(Appearance.Fixed, IndexLayout.EngineColumn),
            new(Appearance.Plain, Digits.Difference, 0, Formula: largest),
            new(Appearance.Strong, Digits.Verdict, Text: Agrees, Formula: verdict))
        {
            LinkTo = layout.Sheet,
            Height = HeightOf(name ?? "", 74),
        };
    }

    private static IEnumerable<Row> Use(Coverage coverage, InputSheets inputs)
    {
        string?[] editable =
            [SheetNames.Settings, inputs.HasSeries ? SheetNames.Inputs : null, inputs.HasItems ? SheetNames.TableInputs : null];
        yield return Paragraph(
            "Yellow: yours to edit",
            $"The values on the sheets {editable.OfType<string>().Listed()}. Keep an edited workbook under another name: "
            + "workbook.xlsx belongs to its run, and makes way when the run changes.",
            Appearance.Editable);
        yield return Paragraph(
            "Black: formulas",
            "Each index has a sheet with a row a day and a column for each line of its calculation. Above a column stand its rule-book "
            + "section and its formula; t-1 is the calculation day before. An index reads the level cells of those under it.");
        yield return Paragraph("Grey: fixed", "The engine's levels, and facts of the calendar, such as day counts.", Appearance.Fixed);
        if (coverage.Indices.Any(index => index.HasOpening))
        {
            yield return Paragraph(
                "Brought forward", "The engine's values at the opening. No edit changes them.", Appearance.BroughtForward);
        }

        if (coverage.Indices.Any(index => index.HasMembers))
        {
            yield return Paragraph(
                "Members",
                "A sheet of members has a row for each member i and day; n is a number that varies, such as a day count. "
                + "Filter its rows, but do not sort them.");
        }

        yield return Paragraph(
            "The check",
            "An index agrees if no level is further from the engine's than 1e-9 of the highest. Until the workbook is recalculated, "
            + "cells show the engine's values, which proves nothing. Excel recalculates once editing is enabled; "
            + "in LibreOffice press Ctrl+Shift+F9.");
    }

    private static IEnumerable<Row> NotLive(Coverage coverage)
    {
        yield return Paragraph("Dates", "Calculation days, scheduled resets and rolls, lags, windows, and which dated value a day reads.");
        if (coverage.Indices.Any(index => index.HasMembers))
            yield return Paragraph("Membership", "Who is a member, and a bond's payment dates, day counts, sinking factor and default.");
        yield return Paragraph("Checks of data", "The engine refuses a price of zero or a setting out of bounds. The workbook does not.");
        yield return Paragraph(
            "A level of zero",
            "A level that falls to zero stays there, and the other columns mean nothing from then on. If the engine's fell to zero "
            + "and an edit prevents that, later days show #N/A.");
    }

    private static IEnumerable<Row> Warnings(ImmutableArray<string> warnings) =>
        warnings.IsEmpty ? [] : [.. Section("Warnings of the run"), .. warnings.Select(warning => Paragraph("", warning))];

    private static Row[] Section(string heading) => [new(), new(Headings.OfText(heading)) { Spreads = true }];

    private static Row Paragraph(string label, string text, Appearance appearance = Appearance.Plain) =>
        new(Cell.Of(label, appearance), Cell.Of(text, Appearance.Paragraph)) { Spreads = true, Height = HeightOf(text, LettersALine) };

    private static double HeightOf(string text, double lettersALine) =>
        (Math.Clamp(Math.Ceiling(text.Length / lettersALine), 1, 25) * LineHeight) + 2;
}
