using System.Net;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using IndexFunctional.Reports;

namespace IndexFunctional.Tests.Factsheets;

/// <summary>Reads a factsheet back: its sections, figures and the data of its charts.</summary>
internal sealed class Sheet(string html)
{
    public Sheet(Factsheet factsheet)
        : this(factsheet.ToHtml())
    {
    }

    /// <summary>All but the styles and the chart library.</summary>
    public string Body { get; } =
        html[html.IndexOf("<body>", StringComparison.Ordinal)..html.IndexOf("</footer>", StringComparison.Ordinal)];

    public string[] Sections => All(Body, "<section id=\"(.*?)\"");

    public string Text(string section) => WebUtility.HtmlDecode(Regex.Replace(Section(section), "<script.*?</script>|<.*?>", " "));

    public string Tile(string label) => All(Body, $"<dt>{label}</dt><dd>(.*?)</dd>")[0];

    public string[][] Rows(string section) =>
        [.. All(Section(section), "<tr>(.*?)</tr>").Select(row => All(row, "<t[dh].*?>(.*?)</t[dh]>"))];

    public string[] Row(string section, string first) => Rows(section).First(row => row[0] == first);

    public JsonNode Chart(string section) => JsonNode.Parse(All(Section(section), "json\">(.*?)</script>").Single());

    public string[] Names(string section) => [.. Chart(section)["lines"].AsArray().Select(line => (string)line["name"])];

    public double?[] Values(string section, int line = 0) =>
        [.. Chart(section)["lines"][line]["values"].AsArray().Select(value => (double?)value)];

    private static string[] All(string text, string pattern) =>
        [.. Regex.Matches(text, pattern, RegexOptions.Singleline).Select(match => match.Groups[1].Value)];

    private string Section(string id) => All(Body, $"<section id=\"{id}\">(.*?)</section>").Single();
}
