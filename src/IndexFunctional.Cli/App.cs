using System.CommandLine;
using System.CommandLine.Completions;
using System.CommandLine.Help;
using IndexFunctional.Cli.Commands;
using IndexFunctional.IO;

namespace IndexFunctional.Cli;

/// <summary>Parses a command line and runs it. No failure leaves here as a stack trace.</summary>
internal static class App
{
    private const string WarningsAsErrors = "--warnings-as-errors";

    public static int Run(string[] args, Terminal terminal)
    {
        try
        {
            var exitCode = Invoke(args.Length == 0 ? ["--help"] : args, terminal);
            terminal.Out.Flush();
            return exitCode;
        }
        catch (IndexException bad)
        {
            return terminal.Refuse(bad.Problems);
        }
        catch (Exception failure) when (MethodsOption.Blamed(failure) is { } fault)
        {
            return terminal.Refuse([fault]);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return terminal.Refuse([failure.Message]);
        }
        catch (Exception bug)
        {
            // A method can break the engine from outside its own code, as by giving null.
            var wayOut = MethodsOption.IsIn(args) ? "Unless a loaded method is the cause, please" : "Please";
            return terminal.Refuse([$"indexfn failed unexpectedly ({bug.GetType().Name}: {bug.Message}). {wayOut} report this as a bug."]);
        }
    }

    private static RootCommand Root(Terminal terminal) => new("Computes, explains and verifies rule-book financial indices.")
    {
        new Option<bool>(WarningsAsErrors) { Description = "Make any warning an error, and write nothing.", Recursive = true },
        ListCommand.Create(terminal),
        ShowCommand.Create(terminal),
        RunCommand.Create(terminal),
        SampleCommand.Create(terminal),
        DataCommand.Create(terminal),
        CalendarCommand.Create(terminal),
        BondsCommand.Create(terminal),
        ExplainCommand.Create(terminal),
        StatsCommand.Create(terminal),
        AttributionCommand.Create(terminal),
        HoldingsCommand.Create(terminal),
        VerifyCommand.Create(terminal),
        DiffCommand.Create(terminal),
        AdvanceCommand.Create(terminal),
        SweepCommand.Create(terminal),
        ReportCommand.Create(terminal),
        WorkbookCommand.Create(terminal),
        CompletionCommand.Create(terminal),
        NoticesCommand.Create(terminal),
        MethodsOption.Create(),
    };

    /// <summary>Wherever a command takes an index, a shell can complete the catalog's ids.</summary>
    private static RootCommand Completing(RootCommand root)
    {
        var arguments = root.Subcommands.SelectMany(command => command.Arguments);
        foreach (var index in arguments.Where(argument => argument.Name.StartsWith("ID", StringComparison.Ordinal)))
        {
            // Without a name of its own, the help would list every completion.
            index.HelpName = index.Name;
            index.CompletionSources.Add(_ => Catalog.BuiltIn.Ids.Select(id => new CompletionItem(id)));
        }

        return root;
    }

    private static int Invoke(string[] args, Terminal terminal)
    {
        // A leading @ is part of a name here, not a response file.
        var parsing = new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false };
        var parsed = Completing(Root(terminal)).Parse(args, parsing);
        if (Usage.Faults(parsed) is { Length: > 0 } faults)
            return terminal.Refuse(faults);

        terminal.Configure(parsed.GetValue<bool>(WarningsAsErrors), parsed.Action is HelpAction ? [] : MethodsOption.Load(parsed));
        var exitCode = parsed.Invoke(new InvocationConfiguration
        {
            Output = terminal.Out,
            Error = terminal.Error,
            EnableDefaultExceptionHandler = false,
        });
        if (parsed is { Action: HelpAction, CommandResult.Command: ExampleCommand command })
            terminal.Out.WriteLine($"Examples:{string.Concat(command.Examples.Select(example => $"\n  {example}"))}");
        return exitCode;
    }
}
