using System.Net;
using System.Text;

namespace IndexFunctional.IO.Input;

/// <summary>Turns the rows of HTML tables, or of one sheet of an XML workbook, into a grid. End tags may be left out.</summary>
internal sealed class MarkupSheet(GridWriter writer, HashSet<string> percentStyles)
{
    private const string CellStarts = " td th cell ";
    private const string RowEdges = " tr row /tr /row /table ";
    private const string CellEdges = CellStarts + RowEdges + "/td /th /cell ";

    private readonly StringBuilder content = new();

    // By column, the cells that reach down into later rows. Those rows do not have them again.
    private readonly Dictionary<int, (string Words, int LastRow)> tallCells = [];
    private MarkupTag? cell;
    private MarkupTag? data;
    private int row;
    private int column;

    public static Grid Read(Grid sheet, string text, Range range, HashSet<string> percentStyles)
    {
        using var writer = new GridWriter(sheet);
        var rows = new MarkupSheet(writer, percentStyles);
        var (at, isInNote) = (range.Start.Value, false);
        foreach (var tag in MarkupTag.In(text, at, range.End.Value))
        {
            if (!isInNote)
                rows.Take(text.AsSpan(at..tag.Start), tag);
            (at, isInNote) = (tag.End, tag.Name == "comment" || (isInNote && tag.Name != "/comment"));
        }

        return rows is { cell: null, column: 0 }
            ? writer.Done()
            : throw Refusal.Of($"{sheet.Name} ends in the middle of a row. Download it again.");
    }

    private void Take(ReadOnlySpan<char> before, MarkupTag tag)
    {
        content.Append(before).Append(tag.Name == "br" ? " " : "");
        if (cell is not null && CellEdges.Has(tag.Name))
            EndCell(cell);

        if (CellStarts.Has(tag.Name))
            BeginCell(tag);
        else if (RowEdges.Has(tag.Name))
            PassRowEdge(tag.Name);
        else if (tag.Name == "data")
            data = tag;
    }

    private void BeginCell(MarkupTag start)
    {
        RepeatTallCells();
        PadUntil(start.Number("Index") - 1);
        (cell, data) = (start, null);
        content.Clear();
    }

    private void EndCell(MarkupTag start)
    {
        var (words, first, height) = (WebUtility.HtmlDecode(content.ToString()).Trim(), column++, start.Number("rowspan"));
        Write(start, words);
        PadUntil(first + Math.Max(start.Number("colspan"), start.Number("MergeAcross") + 1));
        for (var covered = first; height > 1 && covered < column; covered++)
            tallCells[covered] = (covered == first ? words : "", row + height - 1);
        cell = null;
    }

    private void PassRowEdge(string edge)
    {
        if (column > 0)
            RepeatTallCells();
        if (column > 0 || edge == "/table")
            writer.EndRow();
        if (edge == "/table")
            tallCells.Clear();
        (row, column) = (edge == "tr" ? row + 1 : row, 0);
    }

    private void Write(MarkupTag start, string words)
    {
        var (formula, type) = (start["Formula"], data?["Type"]);
        var number = type == "Number" ? NumberText.Read(words, '.', out _) : double.NaN;
        if (Workbooks.IsNotAvailable(formula))
            writer.Cell(WorkbookNotes.NotAvailable);
        else if (formula.Length > 0 && words.Length == 0 && type != "String")
            writer.Cell(UnreadCell.Formula);
        else if (!double.IsNaN(number) && percentStyles.Contains(start["StyleID"]))
            writer.Percent(number);
        else
            writer.Cell(double.IsNaN(number) ? words : number);
    }

    private void RepeatTallCells()
    {
        for (; tallCells.TryGetValue(column, out var tall) && tall.LastRow >= row; column++)
            writer.Cell(tall.Words);
    }

    private void PadUntil(int end)
    {
        for (; column < Math.Min(end, Limits.Columns); column++)
            writer.Cell(null);
    }
}
