namespace IndexFunctional.Reports.Factsheets;

/// <summary>What every part of the page is made of.</summary>
internal static class Blocks
{
    public static Html Section(string id, string title, Html body, string? note = null) =>
        $"<section id=\"{id}\"><h2>{title}</h2>\n{body}{Note(note)}</section>\n";

    /// <summary>Side by side where there is room.</summary>
    public static Html Pairs(params IEnumerable<Html> sections) => $"<div class=\"pairs\">\n{sections}</div>\n";

    public static Html Note(string? text) => text is null ? Html.None : Html.Of($"<p class=\"note\">{text}</p>");

    public static Html Tiles(params IEnumerable<(string Label, string Figure, string Detail)> tiles)
    {
        var boxes = tiles.Select(tile => Html.Of($"<div><dt>{tile.Label}</dt><dd>{tile.Figure}</dd><dd>{tile.Detail}</dd></div>"));
        return $"<dl class=\"tiles\">{boxes}</dl>\n";
    }

    public static Html Facts(IEnumerable<(string Name, string Value)> facts) =>
        $"<dl class=\"facts\">{facts.Select(fact => Html.Of($"<div><dt>{fact.Name}</dt><dd>{fact.Value}</dd></div>"))}</dl>\n";

    public static Html List(IEnumerable<string> items) => $"<ul>{items.Select(item => Html.Of($"<li>{item}</li>\n"))}</ul>";

    public static Html Folded(string summary, Html body) => $"<details><summary>{summary}</summary>{body}</details>\n";

    public static Html Table<T>(IEnumerable<T> rows, params TableColumn<T>[] columns)
    {
        var heads = columns.Select(column => Html.Of($"<th scope=\"col\" class=\"{column.Style}\">{column.Head}</th>"));
        Html Row(T row) => $"<tr>{columns.Select(column => Html.Of($"<td class=\"{column.Style}\">{column.Cell(row)}</td>"))}</tr>\n";
        return $"<div class=\"table\"><table><thead><tr>{heads}</tr></thead>\n<tbody>{rows.Select(Row)}</tbody></table></div>\n";
    }
}

/// <param name="Head">The column's heading.</param>
/// <param name="Cell">A row's text.</param>
/// <param name="Style">
/// Any of: text (to the left), date (to the left, on one line), wide (left out on a phone). Without one, a figure.
/// </param>
internal sealed record TableColumn<T>(string Head, Func<T, string> Cell, string Style = "");
