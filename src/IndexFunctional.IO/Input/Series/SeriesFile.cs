using IndexFunctional.Calendars;
using IndexFunctional.Market;
using LanguageExt;

namespace IndexFunctional.IO.Input;

/// <summary>Reads the one series of FILE or FILE:COLUMN.</summary>
internal static class SeriesFile
{
    /// <summary>Its values may be any numbers.</summary>
    public static Fin<SeriesReading> Read(string fileAndColumn, ReadOptions options) =>
        Read(FileChoice.Parse(fileAndColumn), options, kind: null, isChecked: false);

    /// <summary>As a run reads and checks an input of the kind, or else of the kind that it seems to be.</summary>
    public static Fin<SeriesReading> ReadAs(FileChoice choice, ReadOptions options, DataKind? kind) =>
        Read(choice, options, kind, isChecked: true);

    private static Fin<SeriesReading> Read(FileChoice choice, ReadOptions options, DataKind? kind, bool isChecked)
    {
        var log = new ReadLog();
        SeriesReading? reading = null;
        log.Try(Containers.NameOf(choice.Path), () =>
        {
            var files = new TableFiles(options, []);
            var (table, pick) = choice.Series(files.Tables(choice.Path), id: null, kind);
            var checkedAs = isChecked ? kind ?? LikelyKind.Of(table, pick) : null;
            var isOfContract = table.Titles.Any(title => ContractName.Parse(title) is not null);
            var builder = new PanelBuilder(Panel.NoSeries);
            var scan = new SeriesScan(table, pick, checkedAs, builder.For(pick.Label))
            {
                IsZeroMissing = pick.Column.PriceRank == Rank.Settlement && isOfContract,
                Size = kind is not null || LikelyKind.IsInterest(pick) ? LikelySize.OfSeries(checkedAs, pick.Label) : null,
            };
            SeriesScan.Read(table, [scan], options, log);
            var panel = log.Build(builder);
            var track = panel.Tracks[0];
            log.Warn(Anomaly.Warnings(AdjustmentWarnings.OfSplits([scan], panel, log)));
            log.Warn(AdjustmentWarnings.OfDividends([scan], panel));
            log.Warn(isChecked ? files.Renaming.Unused : []);
            if (scan.HasWrongSign && kind is null)
                log.Refuse(Refusal.Problem($"If {Refusal.Quoted(track.Id)} is a rate, it may have any sign.").Remedy("kind", "rate"));
            else if (track.Count > 0 && scan.Rows is { } rows)
                reading = new(track, scan.Decimals, checkedAs, [.. Account(scan, rows, track)], log.Warnings, log.IsMadeUp);
            else if (log.FaultCount == 0)
                log.Refuse($"{table.Name} has no values in {Refusal.Quoted(track.Id)}. Check the export, or name another column.");
        });
        return log.Unless(() => reading!);
    }

    private static IEnumerable<(string, string)> Account(SeriesScan scan, TableRows rows, Track track)
    {
        var (table, grid, column) = (rows.Table, rows.Table.Grid, scan.Pick.Column);
        yield return ("file", $"{grid.Name} ({grid.Form})");
        if (grid.Encoding is { } encoding)
            yield return ("encoding", TextDecoding.NameOf(encoding));
        if (!grid.IsSheet)
            yield return ("separator", grid.IsSpaced ? "spaces" : SeparatorName(grid.Separator));
        yield return ("header", table.Headers switch
        {
            [] => "none",
            [var only] => $"{grid.LineWord} {only.Line.Text()}",
            var several => $"{grid.LineWord}s {several[0].Line.Text()} to {several[^1].Line.Text()}",
        });
        var ofId = scan.Pick.Rows is { } id ? $", where {Place(id.Column)} is {Refusal.Quoted(id.Written)}" : "";
        yield return ("column", Place(column) + ofId);
        yield return ("dates", $"{Place(table.Columns[table.DateColumn])}, {rows.Dates?.Account}");
        yield return ("numbers", rows.MarkOf(column.Index) switch
        {
            '.' => "decimal point",
            ',' => "decimal comma",
            _ => grid.IsSheet ? "number cells" : "whole numbers",
        } + $", up to {scan.Decimals.Counted("decimal")}{(scan.HasPercentSign ? ", in percent" : "")}");
        yield return ("range", $"{track.Days[0].Iso()} to {track.Days[^1].Iso()}");
        var added = scan.Added > 0 ? $", with {scan.Added.Counted("dividend")} added to another of the same date" : "";
        yield return ("rows", track.Count.Text() + added);

        var skipped = rows.Skipped.Account().ToList();
        if (scan.Missing > 0)
            skipped.Add($"{scan.Missing.Counted("row")} without a value");
        if (scan.Values > track.Count + scan.Added)
            skipped.Add((scan.Values - track.Count - scan.Added).Counted("exact duplicate"));
        yield return ("skipped", skipped.Count > 0 ? skipped.Listed() : "nothing");
    }

    private static string Place(Column column) =>
        column.Names.Length > 0 ? $"{Refusal.Quoted(column.Label)} (column {(column.Index + 1).Text()})" : column.Label;

    private static string SeparatorName(char separator) =>
        separator switch { ',' => "comma", ';' => "semicolon", '\t' => "tab", '|' => "bar", _ => $"'{separator}'" };
}
