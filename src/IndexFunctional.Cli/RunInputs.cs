using System.CommandLine;
using IndexFunctional.Engine;
using IndexFunctional.Market;
using LanguageExt;

namespace IndexFunctional.Cli;

/// <summary>All that a command needs to compute indices.</summary>
internal sealed record RunRequest(IndexStack Stack, MarketData Data, RunOptions Options)
{
    public Fin<IndexRun> Run() => Stack.TryRun(Data, Options);
}

/// <summary>The flags of every command that computes indices.</summary>
internal sealed class RunInputs(Terminal terminal)
{
    private readonly DataOptions data = new(terminal);
    private readonly DefinitionOptions definitions = new(terminal);
    private readonly System.CommandLine.Option<LocalDate?> start =
        Dates.Option("--start", "Begin here, in place of any earlier base date.");

    private readonly System.CommandLine.Option<LocalDate?> end =
        Dates.Option("--end", "Stop here. Without it, the run stops where the data does.");

    private readonly System.CommandLine.Option<bool> strict = new("--strict") { Description = "Refuse any gap in the data." };
    private readonly System.CommandLine.Option<int?> maxGap = new("--max-gap")
    {
        Description = $"Carry a value over at most this many open days in a row ({new RunOptions().MaxGap.Text()} unless given).",
        HelpName = "N",
    };

    public void AddTo(Command command)
    {
        data.AddTo(command);
        foreach (var option in new System.CommandLine.Option[] { start, end, strict, maxGap })
            command.Add(option);
        definitions.AddTo(command);
    }

    public Fin<RunRequest> Read(ParseResult parsed, params IEnumerable<string> idsOrFiles) =>
        from stack in definitions.Load(parsed, idsOrFiles, data.Reading(parsed))
        from market in data.Read(parsed, stack)
        select new RunRequest(stack, market, new()
        {
            Start = parsed.GetValue(start),
            End = parsed.GetValue(end),
            Strict = parsed.GetValue(strict),
            MaxGap = parsed.GetValue(maxGap) ?? new RunOptions().MaxGap,
        });
}
