using IndexFunctional.Audit;
using IndexFunctional.Definitions;
using IndexFunctional.Engine;
using IndexFunctional.IO.Runs;
using IndexFunctional.Market;
using static IndexFunctional.Reports.Factsheets.Blocks;
using static IndexFunctional.Reports.Factsheets.Figures;

namespace IndexFunctional.Reports.Factsheets;

/// <summary>
/// What an auditor looks for: the warnings, events, settings and rulings of some indices and of those that they are built on.
/// </summary>
internal sealed class RunRecord(IndexRun run, IndexHistory[] shown, InputNotes notes)
{
    private const int MostWarnings = 12;
    private const int MostFolded = 200;
    private const int MostFacts = 40;
    private const int MostLabels = 6;
    private const int LongestLine = 60;

    private readonly IndexHistory[] stack = [.. shown.Union(run.BuiltOn(shown))];

    public string[] Warnings =>
        field ??= [.. notes.Warnings.Union(new IndexRun(run.Stack, run.Data, run.Options, [.. stack]).Warning([]).Warnings)];

    private DataNeed[] Needs =>
        field ??= [.. stack.SelectMany(index => index.Definition.InputsRead).SelectMany(input => input.Needs).Distinct()];

    /// <summary>The page bears the index's official name, so it says at the top what stands for each input.</summary>
    public Html LabelNote()
    {
        string[] labels =
            [.. Needs.DistinctBy(need => need.Id).Where(need => LabelOf(need) != "").Select(need => $"{need.Id}: {LabelOf(need)}")];
        var some = string.Join("; ", labels.AtMost(MostLabels, others => $"{Count(others)} more below"));
        return Note(labels.Length == 0 ? null : $"Computed from these inputs, which may stand in for the rule book's. {some}.");
    }

    public Html WarningSection()
    {
        var more = Warnings.Length <= MostWarnings ? Html.None : Folded(
            $"{Count(Warnings.Length - MostWarnings)} more",
            List(Warnings[MostWarnings..].AtMost(MostFolded, others => $"And {Count(others)} more, which events.csv has.")));
        return Section("warnings", "Data warnings", Warnings.Length == 0
            ? Html.Of($"<p>The calculation gave no warning.</p>")
            : Html.Of($"<div class=\"warnings\">{List(Warnings.Take(MostWarnings))}{more}</div>"));
    }

    public Html EventSection()
    {
        var (first, last) = (shown.Min(index => index.First), shown.Max(index => index.Last));
        var events = (shown.Length > 1 ? shown : stack)
            .SelectMany(index => index.Events)
            .Where(each => each.Date >= first && each.Date <= last)
            .ToArray();
        if (events.Length == 0)
            return Section("events", "Resets and other events", $"<p>None is recorded.</p>");

        TableColumn<IndexEvent[]>[] columns =
        [
            new("Index", kind => kind[0].Index, "text"),
            new("Event", kind => kind[0].Kind, "text"),
            new("Times", kind => Count(kind.Length)),
            new("First", kind => kind[0].Date.Iso(), "wide"),
            new("Latest", kind => kind[^1].Date.Iso()),
            new("What happened then", kind => InWords(kind[^1]), "text wide"),
        ];
        var kinds = Table(
            events.GroupBy(each => (each.Index, each.Kind), (_, kind) => kind.ToArray()),
            columns[(stack.Length > 1 ? 0 : 1)..]);
        var latest = Table(
            events.OrderByDescending(each => each.Date).Take(MostFolded),
            new("Date", each => each.Date.Iso(), "date"),
            new("Index", each => each.Index, "text wide"),
            new("Event", each => each.Kind, "date"),
            new("What happened", InWords, "text"));
        var summary = events.Length > MostFolded
            ? $"The latest {Count(MostFolded)} of {Count(events.Length)}; events.csv has them all"
            : "Every event";
        return Section("events", "Resets and other events", $"{kinds}{Folded(summary, latest)}");
    }

    public Html Definition()
    {
        var settings = DefinitionSettings.Write(shown[0].Definition with { Changes = [] }).Entries
            .Where(entry => entry.Key is not ("id" or "name" or "rulings" or "rule-book"))
            .SelectMany(entry => Lines(entry.Key, entry.Value));
        return Section("definition", "Definition", Few([.. settings]));
    }

    public Html Inputs()
    {
        var indices = stack.Except(shown)
            .Select(index => (index.Definition.Id, $"an index, by the method {index.Definition.Methodology.Method.Name}"));
        var inputs = Needs.Select(need => (need.Id, LabelOf(need) is [_, ..] label ? $"{Words(need)}: {label}" : Words(need)));
        return Section("inputs", "Computed from", Few([.. indices, .. inputs]));
    }

    public Html Rulings()
    {
        var rulings = stack.SelectMany(index => index.Definition.AllRulings, (index, ruling) => (index.Definition.Id, Ruling: ruling))
            .GroupBy(each => each.Ruling, each => each.Id)
            .GroupBy(ruling => ruling.Distinct().Listed(), ruling => ruling.Key)
            .Select(group => stack.Length == 1 ? List(group) : Html.Of($"<h3>{group.Key}</h3>{List(group)}"))
            .ToArray();
        var books = stack.Select(index => index.Definition.RuleBook).OfType<string>().Distinct().ToArray();
        var source = books.Length == 0 ? Html.None : Html.Of($"<p>Rule book: {string.Join("; ", books)}.</p>");
        var body = rulings.Length == 0 ? Html.Of($"<p>None.</p>") : Html.Of($"<div class=\"rulings\">{rulings}</div>");
        return Section("rulings", "Rulings applied", $"{source}{body}");
    }

    private static Html Few((string, string)[] facts) =>
        Facts(facts.AtMost(MostFacts, others => ($"{Count(others)} more", "in the run folder")));

    private static IEnumerable<(string, string)> Lines(string key, Setting setting) => setting switch
    {
        Setting.List { Items: [Setting.Map, ..] } list => list.Items.Select((item, at) => ($"{key}.{(at + 1).Text()}", OnOneLine(item))),
        Setting.Map map when OnOneLine(map).Length > LongestLine =>
            map.Entries.SelectMany(entry => Lines($"{key}.{entry.Key}", entry.Value)),
        _ => [(key, OnOneLine(setting))],
    };

    private static string OnOneLine(Setting setting) => setting switch
    {
        Setting.Map map => string.Join("; ", map.Entries.Select(entry => $"{entry.Key} {OnOneLine(entry.Value)}")),
        Setting.List list =>
            string.Join(", ", list.Items.Select(item => item is Setting.Scalar ? OnOneLine(item) : $"({OnOneLine(item)})")),
        _ => ((Setting.Scalar)setting).Text,
    };

    private static string InWords(IndexEvent happening) =>
        happening.Subject == "" ? happening.Detail : $"{happening.Subject}: {happening.Detail}";

    private static string Words(DataNeed need) => need.Kind switch
    {
        DataKind.Futures => "futures settlement prices",
        DataKind.Constituents => "prices, shares and float factors",
        DataKind.Bonds => "terms, events and prices",
        _ => MissingData.Description(need),
    };

    /// <summary>A pair may have come the other way round, or as two legs.</summary>
    private string LabelOf(DataNeed need)
    {
        var ids = run.Data.Supplying(need).Append(need).SelectMany(each => new[] { each.Id, each.InverseId }).OfType<string>().ToArray();
        return notes.Labels.Where(label => ids.Any(label.Input.SameName)).Select(label => label.Text).Listed();
    }
}
