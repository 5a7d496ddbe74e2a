using IndexFunctional.Definitions;
using IndexFunctional.Formulas;

namespace IndexFunctional.Reports.Workbooks;

/// <summary>The settings that formulas read, which can be edited, and under them the rest of each definition, which cannot.</summary>
internal sealed class SettingsSheet
{
    private const int HeadingRows = 2;
    private const int ValueColumn = 3;
    private const string Rest = "rest";

    private readonly OrderedDictionary<(string Index, string Key, double Value), string?> live = [];
    private readonly List<(string Index, string Key, string Text)> others = [];
    private readonly Func<string, Row> caption;

    public SettingsSheet(ImmutableArray<IndexLayout> layouts, Func<string, Row> caption)
    {
        this.caption = caption;
        foreach (var layout in layouts)
        {
            var written = DefinitionSettings.Write(layout.Days.History.Definition).Flattened().ToList();
            var used = from setting in layout.Settings
                       let at = written.FindIndex(other => other.Path == setting.Key)
                       select (setting.Key, setting.Value, Text: at < 0 ? null : written[at].Text, Place: at < 0 ? written.Count : at);
            foreach (var setting in used.OrderBy(setting => setting.Place).ThenBy(setting => setting.Key, StringComparer.Ordinal))
                live[(layout.Days.Id, setting.Key, setting.Value)] = setting.Text;

            var keys = layout.Settings.Select(setting => setting.Key).ToHashSet();
            others.AddRange(written
                .Where(setting => !keys.Contains(setting.Path) && setting.Path.Split('.')[0] is not ("id" or "name" or "rulings"))
                .GroupBy(setting => ListOf(setting.Path), setting => setting.Text)
                .Select(list => (layout.Days.Id, list.Key, string.Join(", ", list))));
        }
    }

    public Address Find(string index, Parameter setting) => CellAt(live.IndexOf((index, setting.Key, setting.Value)));

    public Sheet ToSheet(FormulaParts parts)
    {
        var ids = live.Keys.Select(setting => setting.Index).Concat(others.Select(setting => setting.Index));
        var keys = live.Keys.Select(setting => setting.Key).Concat(others.Select(setting => setting.Key));
        IEnumerable<Row> rows =
        [
            caption("Edit any yellow cell. A setting has the key that --set takes."),
            new(Headings.OfText("index"), Headings.OfText("setting"), Headings.OfNumbers("value"), Headings.OfNumbers("in the run"),
                Headings.OfText("")),
            .. live.Select((setting, at) => LiveRow(setting.Key, setting.Value, at, parts)),
            new(),
            new(Cell.Of("Not live: no formula here reads these. To change one, run the index again.", Look.Heading)) { Spreads = true },
            .. others.Select(other =>
                new Row(Cell.Of(other.Index, Look.Fixed), Cell.Of(other.Key, Look.Fixed), Cell.Of(other.Text, Look.Fixed))
                {
                    Spreads = true,
                }),
        ];
        return new(SheetNames.Settings, [Sheet.WidthFor(ids, 20), Sheet.WidthFor(keys, 24), 16, 16, 64], rows)
        {
            HeadingRows = HeadingRows,
            IsEditable = true,
        };
    }

    private static Address CellAt(int at) => new(SheetNames.Settings, ValueColumn, HeadingRows + 1 + at) { IsPinned = true };

    /// <summary>"rebalance.months" for "rebalance.months.2".</summary>
    private static string ListOf(string path) =>
        path.LastIndexOf('.') is > 0 and var point && path[(point + 1)..].All(char.IsAsciiDigit) ? path[..point] : path;

    private static string LastWord(string key) => key[(key.LastIndexOf('.') + 1)..];

    private Row LiveRow((string Index, string Key, double Value) setting, string? text, int at, FormulaParts parts)
    {
        var digits = text is Rest or [.., '%'] ? Digits.Percent : Digits.General;
        Cell value = text is Rest
            ? new(Look.Plain, digits, setting.Value, Formula: RestOf(setting.Index, setting.Key, parts))
            : new(Look.Editable, digits, setting.Value);
        var isEdited = $"IF({CellAt(at).Local}={(CellAt(at) with { Column = ValueColumn + 1 }).Local},\"\",\"edited\")";
        var note = text is Rest
            ? Cell.Of("what the others leave of 100%", Look.Fixed)
            : new(Look.Strong, Digits.Verdict, Text: "", Formula: isEdited);
        return new(Cell.Of(setting.Index), Cell.Of(setting.Key), value, new(Look.Fixed, digits, setting.Value), note);
    }

    /// <summary>A weight that is given as "rest" follows the other weights, as it does in the engine.</summary>
    private string RestOf(string index, string key, FormulaParts parts)
    {
        var rest = 1 - Formula.Sum(
            from other in live.Keys
            where other.Index == index && other.Key != key && LastWord(other.Key) == LastWord(key)
            select new Parameter(other.Key, other.Value));
        var formula = new CellFormula(
            part => part is Parameter weight ? Find(index, weight) : null,
            (part, value) => parts.Add(index, null, key, part, value));
        return formula.On(SheetNames.Settings, rest);
    }
}
