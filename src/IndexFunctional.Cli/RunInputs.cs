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
    private readonly PeriodOptions period = new();

    public void AddTo(Command command)
    {
        data.AddTo(command);
        period.AddTo(command);
        definitions.AddTo(command);
    }

    public Fin<RunRequest> Read(ParseResult parsed, params IEnumerable<string> idsOrFiles) =>
        from stack in definitions.Load(parsed, idsOrFiles, data.Reading(parsed))
        from market in data.Read(parsed, stack)
        select new RunRequest(stack, market, period.Read(parsed));
}
