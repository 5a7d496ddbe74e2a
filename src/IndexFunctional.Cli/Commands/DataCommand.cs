using System.CommandLine;
using IndexFunctional.Calendars;
using IndexFunctional.IO.Input;
using IndexFunctional.IO.Output;
using IndexFunctional.Market;

namespace IndexFunctional.Cli.Commands;

internal static class DataCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("FILE[:COLUMN]") { Description = "A file, or - for standard input, and a column or id in it." };
        var column = new Option<string>("--column") { Description = "The column or id, as after the colon.", HelpName = "NAME" };
        var kind = new Option<string>("--kind") { Description = "Choose and check the column as a run does for this kind of input." };
        kind.AcceptOnlyFromAmong("level", "unadjusted-price", "rate", "exchange-rate", "dividends", "values");
        var reading = new ReadingOptions();
        var command = new ExampleCommand(
            "data",
            "Print a series as its file was understood, and say how it was read.",
            "indexfn data spx.csv",
            "indexfn data \"gold.xlsx:USD (PM)\" --sheet Daily",
            "indexfn data rates.csv:SOFR --kind rate --date-format dmy --decimal comma")
        {
            file,
            column,
            kind,
        };
        reading.AddTo(command);
        command.SetAction(parsed =>
        {
            var choice = FileChoice.Parse(parsed.GetRequiredValue(file));
            choice = choice with { Column = parsed.GetValue(column) ?? choice.Column };
            var read = SeriesFile.ReadAs(choice, reading.Read(parsed, terminal), Kind(parsed.GetValue(kind)));
            return terminal.Finish(read, series =>
                terminal.WarnAfter(Warnings(series, Kind(parsed.GetValue(kind))), () => Print(series, terminal)));
        });
        return command;
    }

    private static DataKind? Kind(string? name) => name switch
    {
        "level" => DataKind.Level,
        "unadjusted-price" => DataKind.UnadjustedPrice,
        "rate" => DataKind.Rate,
        "exchange-rate" => DataKind.ExchangeRate,
        "dividends" => DataKind.Dividends,
        "values" => DataKind.Values,
        _ => null,
    };

    private static Problem[] Warnings(SeriesReading series, DataKind? kind) =>
    [
        .. series.Warnings,
        .. Plausibility.Warnings(series.Track, kind ?? Plausibility.LikelyKind(series.Track, series.Kind), series.IsMadeUp),
    ];

    private static void Print(SeriesReading series, Terminal terminal)
    {
        using (var table = new CsvOutput(terminal.Out, "date", "value"))
        {
            for (var row = 0; row < series.Track.Count; row++)
                table.Date(series.Track.Days[row].ToDate()).Number(series.Track.Column(0)[row]).EndRow();
        }

        terminal.Out.Flush();
        foreach (var (topic, finding) in series.Account)
            terminal.Say($"{topic + ":",-11}{finding}");
        if (series.IsMadeUp)
            terminal.Say("This is made-up sample data.");
    }
}
