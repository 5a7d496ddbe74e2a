using System.Net;
using System.Text;

namespace IndexFunctional.IO.Input;

/// <summary>Reads the HTML and XML tables that web sites hand out under an Excel name.</summary>
internal static class Markup
{
    public static bool HasRows(string start) =>
        start.Contains("<table", StringComparison.OrdinalIgnoreCase) || start.Contains("<Workbook", StringComparison.Ordinal)
        || start.Contains("<ss:Workbook", StringComparison.Ordinal);

    public static Grid Read(Grid file, string text)
    {
        using var writer = new GridWriter(file with { Form = file.Form.Replace("text", "HTML or XML table", StringComparison.Ordinal) });
        var cell = new StringBuilder();
        var (isInCell, isNumber, column, span) = (false, false, 0, 1);
        for (var at = 0; text.IndexOf('<', at) is >= 0 and var open && text.IndexOf('>', open) is >= 0 and var close; at = close + 1)
        {
            cell.Append(text, at, open - at);
            var tag = text[(open + 1)..close];
            var name = tag.Split([' ', '\n', '\r', '\t'], 2)[0].TrimEnd('/')
                .Replace("ss:", "", StringComparison.Ordinal).ToLowerInvariant();
            if (isInCell && " td th cell /td /th /cell tr row /tr /row /table ".Has(name))
            {
                var words = WebUtility.HtmlDecode(cell.ToString()).Trim();
                writer.Cell(isNumber && NumberText.Read(words, '.', out _) is var number and not double.NaN ? number : words);
                (isInCell, column) = (false, Pad(writer, column + 1, column + span));
            }

            if (" td th cell ".Has(name))
            {
                column = Pad(writer, column, Attribute(tag, "Index") - 1);
                (isInCell, isNumber, span) = (true, false, Math.Max(Attribute(tag, "colspan"), Attribute(tag, "MergeAcross") + 1));
                cell.Clear();
            }
            else if (" tr row /tr /row /table ".Has(name) && (column > 0 || name is "/table"))
            {
                writer.EndRow();
                column = 0;
            }

            isNumber |= name == "data" && tag.Contains("\"Number\"", StringComparison.Ordinal);
            cell.Append(name == "br" ? " " : "");
        }

        return isInCell || column > 0 ? throw Refusal.Of($"{file.Name} ends in the middle of a row. Download it again.") : writer.Done();
    }

    private static int Pad(GridWriter writer, int column, int until)
    {
        for (; column < until; column++)
            writer.Cell(null);
        return column;
    }

    private static int Attribute(string tag, string name)
    {
        var at = tag.IndexOf($"{name}=", StringComparison.OrdinalIgnoreCase);
        var digits = at < 0 ? "" : string.Concat(tag[(at + name.Length + 1)..].TrimStart('"', '\'').TakeWhile(char.IsAsciiDigit));
        return byte.TryParse(digits, out var value) ? value : 0;
    }
}
