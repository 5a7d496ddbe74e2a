using System.CommandLine;
using IndexFunctional.Engine;

namespace IndexFunctional.Cli;

/// <summary>The flags that give the period of a run, and say how it treats gaps.</summary>
internal sealed class PeriodOptions(Terminal terminal, LastDate last)
{
    private static readonly RunOptions Usual = new();

    private readonly Option<LocalDate?> start = Dates.Option("--start", "Begin here, in place of any earlier base date.");
    private readonly Option<LocalDate?> end = Dates.Option("--end", "Stop here. Without it, the run stops where the data does.");
    private readonly Option<bool> strict = new("--strict") { Description = "Refuse any gap in the data." };
    private readonly Option<int?> maxGap = new("--max-gap")
    {
        Description = $"Carry a value over at most this many open days in a row ({Usual.MaxGap.Text()} unless given).",
        HelpName = "N",
    };

    public void AddTo(Command command)
    {
        foreach (var option in new Option[] { start, end, strict, maxGap })
            command.Add(option);
    }

    /// <summary>What no flag gives is as in other options.</summary>
    public RunOptions Read(ParseResult parsed, RunOptions otherwise) => new()
    {
        Start = last.Resolved(parsed.GetValue(start)) ?? otherwise.Start,
        End = (parsed.GetValue(end) ?? otherwise.End).WithLast(null),
        Strict = parsed.GetResult(strict) is { Implicit: false } ? parsed.GetValue(strict) : otherwise.Strict,
        MaxGap = parsed.GetValue(maxGap) ?? otherwise.MaxGap,
        WarningsAsErrors = terminal.WarningsAreErrors,
    };
}
