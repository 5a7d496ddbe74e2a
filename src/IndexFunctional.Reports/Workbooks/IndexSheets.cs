using IndexFunctional.Engine;
using IndexFunctional.Formulas;

namespace IndexFunctional.Reports.Workbooks;

/// <summary>The sheet of an index, with a row a day, and that of its members, with a row for each member and day.</summary>
internal sealed class IndexSheets(IndexLayout layout, Links links, FormulaParts parts)
{
    private readonly CoveredDays days = layout.Days;
    private readonly Heading date = new(Headings.OfText("date"), 13, "Rule book", "Formula");
    private readonly ILookup<LocalDate, IndexEvent> changes =
        layout.Days.History.Market.Notes.Where(note => note.Kind == IndexEvent.Change).ToLookup(note => note.Date);

    public IEnumerable<Sheet> All()
    {
        var definition = days.History.Definition;
        var title = definition.Name is { } name ? $"{definition.Id}: {name}" : definition.Id;
        ImmutableArray<Heading> headings =
        [
            date,
            layout.Level.ToHeading(),
            new(Headings.OfNumbers("engine level"), Math.Max(16, layout.Level.WidthOfNumbers), "Check", "as the engine computed it"),
            new(Headings.OfNumbers("difference"), 15, "Check", "level − engine level"),
            new(Headings.OfText("events"), 18, "Check", "in the engine's run"),
            .. layout.DayColumns.Select(column => column.ToHeading()),
        ];
        yield return SheetOf(layout.Sheet, title, headings, day => [DayRow(day, headings.Length)]) with { HeadingColumns = 1 };

        if (layout.MemberSheet is not { } sheet)
            yield break;

        var width = Sheet.WidthFor(Enumerable.Range(0, days.States.Length).SelectMany(day => layout.Members(day)), 14);
        ImmutableArray<Heading> ofMembers =
            [date, new(Headings.OfText("member i"), width), .. layout.MemberColumns.Select(column => column.ToHeading())];
        yield return SheetOf(sheet, $"The members of {title}", ofMembers, day => MemberRows(sheet, day, ofMembers.Length)) with
        {
            HeadingColumns = 2,
            HasFilter = true,
        };
    }

    private Sheet SheetOf(string name, string title, ImmutableArray<Heading> headings, Func<int, IEnumerable<Row>> rowsOf) => new(
        name,
        [.. headings.Select(heading => heading.Width)],
        Headings.Of(headings).Prepend(Headings.Caption(title, days.History.Market.Data))
            .Concat(Enumerable.Range(0, days.States.Length).SelectMany(rowsOf)))
    {
        HeadingRows = IndexLayout.HeadingRows,
    };

    private Row DayRow(int day, int width)
    {
        var (state, cells) = (days.States[day], new Cell[width]);
        foreach (var (at, line) in days.Lines(day).Index())
        {
            if (layout.PlaceOf(day, at).Column is { IsOfMembers: false } column)
                cells[column.Number - 1] = CellOf(layout.Sheet, line, day, at);
        }

        var level = cells[IndexLayout.LevelColumn - 1] = AsLevel(cells[IndexLayout.LevelColumn - 1], day);
        cells[0] = Cell.Of(state.Date);
        cells[IndexLayout.EventColumn - 1] = Events(day) is [_, ..] events ? Cell.Of(events, Appearance.Fixed) : default;
        if (state.IsPublished)
        {
            var difference = $"{layout.OnDay(day, IndexLayout.LevelColumn).Local}-{layout.OnDay(day, IndexLayout.EngineColumn).Local}";
            cells[IndexLayout.EngineColumn - 1] = new(Appearance.Fixed, level.Digits, state.Level);
            cells[IndexLayout.DifferenceColumn - 1] =
                new(Appearance.Plain, Digits.Difference, level.Number - state.Level, Formula: difference);
        }

        return new(cells);
    }

    private Row[] MemberRows(string sheet, int day, int width)
    {
        var rows = layout.Members(day).Select(member => new Row([Cell.Of(days.States[day].Date), Cell.Of(member), .. new Cell[width - 2]]))
            .ToArray();
        foreach (var (at, line) in days.Lines(day).Index())
        {
            if (layout.PlaceOf(day, at) is ({ IsOfMembers: true } column, var member))
                rows[member].Cells[column.Number - 1] = CellOf(sheet, line, day, at);
        }

        return rows;
    }

    private Cell CellOf(string sheet, Working line, int day, int at)
    {
        var digits = layout.PlaceOf(day, at).Column.Digits;
        if (line.Formula is Constant && double.IsFinite(line.Value))
            return new(days.IsOpening(day) ? Appearance.BroughtForward : Appearance.Fixed, digits, line.Value);

        var formula = new CellFormula(
            part => links.Find(part, layout, day, at),
            (part, value) => parts.Add(days.Id, days.States[day].Date, line.Name, part, value));
        return new(Appearance.Plain, digits, line.Value, Formula: formula.On(sheet, line.Formula));
    }

    /// <summary>
    /// A level at or below zero is 0, and stays 0. Where the engine's did so there are no later workings, so an edit that saves
    /// the index shows #N/A from then on, and not a false 0.
    /// </summary>
    private Cell AsLevel(Cell worked, int day)
    {
        var level = worked with { Digits = worked.Digits is Digits.General ? Digits.Level : worked.Digits };
        if (day == 0 || !days.States[day - 1].IsPublished)
            return level.Formula is null ? level : level with { Appearance = Appearance.Strong };

        var today = days.States[day - 1].Level == 0 ? "NA()" : $"MAX(0,{level.Formula ?? level.Number?.Text()})";
        return level with
        {
            Appearance = Appearance.Strong,
            Formula = $"IF({layout.OnDay(day - 1, IndexLayout.LevelColumn).Local}=0,0,{today})"
        };
    }

    private string Events(int day) => days.States[day] switch
    {
        _ when days.IsOpening(day) => "opening",
        { IsPublished: false } => "warm-up",
        var first when first.Date == days.History.First => "base date",
        var state => string.Join(", ", changes[state.Date].Concat(state.Events()).Select(happening => happening.Kind).Distinct()),
    };
}
