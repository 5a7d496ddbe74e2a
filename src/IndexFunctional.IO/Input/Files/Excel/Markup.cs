namespace IndexFunctional.IO.Input;

/// <summary>Reads the HTML tables and XML workbooks that web sites hand out under an Excel name. Few of them are well formed.</summary>
internal static class Markup
{
    public static bool HasRows(string start) =>
        start.Contains("<table", StringComparison.OrdinalIgnoreCase) || start.Contains("<Workbook", StringComparison.Ordinal)
        || start.Contains("<ss:Workbook", StringComparison.Ordinal);

    public static IReadOnlyList<Part> Parts(Grid file, string text, ReadOptions options)
    {
        var (sheets, percentStyles, style) = (new List<(string Name, int Start, bool IsHidden)>(), new HashSet<string>(), "");
        foreach (var tag in MarkupTag.In(text, 0, text.Length))
        {
            if (tag.Name == "worksheet")
                sheets.Add((tag["Name"], tag.Start, false));
            else if (tag.Name == "visible" && sheets.Count > 0)
                sheets[^1] = sheets[^1] with { IsHidden = !text.AsSpan(tag.End).StartsWith("SheetVisible") };
            else if (tag.Name is "date1904" or "x:date1904")
                file = file with { SerialShift = WorkbookNotes.DaysFrom1900To1904 };
            else if (tag.Name == "style")
                style = tag["ID"];
            else if (tag.Name == "numberformat" && (tag["Format"] == "Percent" || Workbooks.IsPercent(tag["Format"])))
                percentStyles.Add(style);
        }

        Part PartOf(Grid sheet, Range range) => new(sheet.Name, sheet.Title, () => MarkupSheet.Read(sheet, text, range, percentStyles));
        if (sheets.Count == 0)
            return [PartOf(file with { Form = $"HTML table{file.Form}" }, ..text.Length)];

        return [.. Workbooks.Chosen(file, sheets.ConvertAll(sheet => (sheet.Name, sheet.IsHidden)), "XML workbook", options).Select(each =>
        {
            var end = each.At + 1 < sheets.Count ? sheets[each.At + 1].Start : text.Length;
            return PartOf(each.Sheet, sheets[each.At].Start..end);
        })];
    }
}
