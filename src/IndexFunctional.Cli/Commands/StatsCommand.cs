using System.CommandLine;
using IndexFunctional.Analysis;
using IndexFunctional.Definitions;
using IndexFunctional.IO.Input;
using IndexFunctional.IO.Output;
using IndexFunctional.Market;

namespace IndexFunctional.Cli.Commands;

internal sealed class StatsCommand(Terminal terminal)
{
    // A larger rate without its sign was meant in percent.
    private const double LargestUnmarkedRate = 0.1;

    private readonly Argument<string> levels = new("RUN-or-FILE[:COLUMN]") { Description = "A run folder, or any file of levels." };
    private readonly Option<string> index = RunArgument.Index();
    private readonly ClosesOptions period = new();
    private readonly Option<string> by = new("--by") { Description = "Print the return of each year or month instead." };
    private readonly Option<string> riskFree = new("--risk-free")
    {
        Description = "What the Sharpe and Sortino ratios take off: a rate such as 2%, a file of rates in percent, or a rate of the run.",
        HelpName = "RATE-or-FILE[:COLUMN]",
    };

    private readonly Option<string> against = new("--against")
    {
        Description = "Add beta, correlation, tracking error and information ratio against other levels.",
        HelpName = "RUN-or-FILE[:COLUMN]",
    };

    private readonly ReadingOptions reading = new();

    public static Command Create(Terminal terminal) => new StatsCommand(terminal).Create();

    private Command Create()
    {
        by.AcceptOnlyFromAmong("year", "month");
        var command = new ExampleCommand(
            "stats",
            "Print the return and risk of a run, or of any file of levels.",
            "indexfn stats out/uc --by year",
            "indexfn stats out/uc --from 2022-12-31 --to 2023-12-31 --risk-free sofr.csv --against spx.csv")
        {
            levels, index, by, riskFree, against,
        };
        period.AddTo(command);
        reading.AddTo(command);
        command.SetAction(parsed => parsed.GetValue(by) is not null && (parsed.GetValue(riskFree) ?? parsed.GetValue(against)) is not null
            ? terminal.Refuse(["--by prints returns alone. Leave out --risk-free and --against, or leave out --by."])
            : Print(parsed));
        return command;
    }

    private int Print(ParseResult parsed)
    {
        var options = reading.Read(parsed, terminal);
        var own = NamedLevels.Read(parsed.GetRequiredValue(levels), parsed.GetValue(index), options, terminal);
        var (from, to) = period.Read(parsed, own.Last);
        var (asked, rateWarnings) = WithRiskFree(new() { From = from, To = to }, parsed.GetValue(riskFree), own, options);
        var statistics = own.History is { } history ? Statistics.Of(history, asked) : Statistics.Of(own.Days, asked);
        var days = own.Days.Where(day => day.Date >= statistics.From && day.Date <= statistics.To).ToArray();
        var other = parsed.GetValue(against) is { } path
            ? NamedLevels.ReadBeside(path, own.History?.Definition.Id, options, terminal)
            : null;
        var relative = other is null ? null : RelativeStatistics.Of(days, other.Days);

        Problem[] warnings = [.. own.WarningsWithin(statistics), .. rateWarnings, .. other?.WarningsWithin(statistics) ?? []];
        terminal.WarnAfter(warnings, parsed.GetValue(by) switch
        {
            "year" => () => AnalysisTables.Returns(terminal.Out, PeriodReturns.ByYear(days), Formats.Text),
            "month" => () => AnalysisTables.Returns(terminal.Out, PeriodReturns.ByMonth(days), Formats.Iso),
            _ => () => AnalysisTables.Figures(terminal.Out, statistics, relative),
        });
        var isScaledUp = statistics.Years is > 0 and < 1 && parsed.GetValue(by) is null;
        var scaling = isScaledUp ? " That is less than a year, so yearly figures are scaled up." : "";
        terminal.Say(ClosesOptions.InWords(statistics.From, statistics.To) + scaling);
        terminal.MarkIfMadeUp(own.IsMadeUp || other is { IsMadeUp: true });
        return ExitCode.Done;
    }

    private static (StatisticsOptions, IEnumerable<Problem> Warnings) WithRiskFree(
        StatisticsOptions asked, string? rate, NamedLevels own, ReadOptions options)
    {
        if (rate is null)
            return (asked, []);
        if (SettingText.Number(rate) is { } number)
        {
            return Math.Abs(number) <= LargestUnmarkedRate || rate.TrimEnd().EndsWith('%')
                ? (asked with { RiskFreeRate = number }, [])
                : throw new IndexException([$"--risk-free is {rate}, which would be {number.Percent()}. Did you mean {rate}%?"]);
        }

        var file = FileChoice.Parse(rate);
        if (own.Levels.Run is { } run)
        {
            var rates = run.Stack.Needs.Where(need => need.Kind == DataKind.Rate).Select(need => need.Id).ToArray();
            if (rates.Any(rate.SameName))
                return (asked with { RiskFreeSeries = run.Data.ValuesOf(rate) }, []);
            if (file.Path != Containers.StandardInput && !Path.Exists(file.Path))
            {
                var has = rates is [] ? "none" : rates.Listed();
                throw new IndexException([$"--risk-free '{rate}' is no number, no file, and no rate of the run, which has {has}."]);
            }
        }

        var read = SeriesFile.ReadAs(file, options, DataKind.Rate).OrThrow();
        var doubtful = Plausibility.Warnings(read.Track, DataKind.Rate, read.IsMadeUp, isDaily: false);
        return (asked with { RiskFreeSeries = new DatedValues(read.Track) }, [.. read.Warnings, .. doubtful]);
    }
}
