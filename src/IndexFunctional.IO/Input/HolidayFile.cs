using IndexFunctional.Calendars;
using LanguageExt;

namespace IndexFunctional.IO.Input;

/// <summary>Reads a column of dates, with or without a header, names and comments.</summary>
internal static class HolidayFile
{
    private const int MostWordsOfADate = 6;
    private const string BeforeSecondDate = " - – ~ & and to till until through end observed ";

    /// <summary>Oldest first, each once.</summary>
    public static Fin<ImmutableArray<LocalDate>> Read(string path, ReadOptions options)
    {
        var log = new ReadLog();
        var (days, renaming) = (new SortedSet<int>(), new Renaming(options.Renames));
        log.Try(Containers.NameOf(path), () =>
        {
            var grids = Containers.Open(path, options).Select(part => renaming.OfHeaders(WithDatesApart(part.Open()))).ToList();
            var dated = grids.FindAll(grid => grid.Head.Any(row => row.Has(CellKind.Date)));
            var tables = (dated.Count > 0 ? dated : grids).ConvertAll(grid => TableSearch.Find(grid, []));
            var table = tables is [var only] ? only : throw TableFiles.WhichSheet(path, tables);
            using var rows = new TableRows(table with { IsRagged = true, Renaming = renaming }, options, log);
            while (rows.Next())
            {
                days.Add(rows.Day);
                if (SecondDate(rows) is { } second)
                    rows.Refuse($"a second date, {Refusal.Quoted(second)}, follows the first. Give each closed day a row of its own.");
            }
        });
        return log.Unless<ImmutableArray<LocalDate>>(() => [.. days.Select(day => day.ToDate())]);
    }

    /// <summary>The end of a range, or the next date of a list, which would pass for a name and leave its market open.</summary>
    private static string? SecondDate(TableRows rows)
    {
        var next = rows.Table.DateColumn + 1;
        if (rows.Table.Columns.ElementAtOrDefault(next) is { Holds: CellKind.Date, Names: [_, ..] } own && !own.HasWord(BeforeSecondDate))
            return null;

        var words = Enumerable.Range(next, MostWordsOfADate).SelectMany(column => rows.Shown(column).Split(' '));
        var rest = string.Join(' ', words.SkipWhile(word => BeforeSecondDate.Has(word.ToLowerInvariant()))).Trim();
        return Split(rest, []) is [var text, ..] && DateText.Read(text) is { IsDate: true, Form: < DateForm.Serial } date
            && Enum.GetValues<DateOrder>().All(order => date.In(order) != rows.Day)
                ? text
                : null;
    }

    /// <summary>Moves the name or comment that follows a date into a cell of its own.</summary>
    private static Grid WithDatesApart(Grid grid)
    {
        if (grid.IsSheet)
            return grid;

        using var writer = new GridWriter(grid);
        using var rows = new RowCursor(grid);
        for (var line = 1; rows.Read(); line++)
        {
            for (; line < rows.Line; line++)
                writer.EndRow();
            var cells = rows.Texts();
            foreach (var cell in Split(rows.Text(0), cells) ?? Split(rows.RowText, []) ?? cells)
                writer.Cell(cell.Replace('"', ' '));
            writer.EndRow();
        }

        return writer.Done() with { IsSheet = false };
    }

    private static string[]? Split(string text, string[] cells)
    {
        if (DateText.Read(text).IsDate)
            return cells.Length > 0 ? cells : [text];

        var words = text.Replace("#", " #", StringComparison.Ordinal).Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
        for (var count = Math.Min(words.Length - 1, MostWordsOfADate); count > 0; count--)
        {
            var date = string.Join(' ', words[..count]).TrimEnd(':', ',', ';');
            if (DateText.Read(date) is { IsDate: true, Form: < DateForm.Serial })
                return [date, string.Join(' ', words[count..])];
        }

        // A damaged date is set apart too, so that its row is not taken for a note.
        return words is [{ Length: >= 8 } first, _, ..] && Words.Digits(first) >= 6
            && cells.Length == 0 && !first.AsSpan().ContainsAny(",;|")
            ? [first, string.Join(' ', words[1..])]
            : null;
    }
}
