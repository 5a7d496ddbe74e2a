using System.CommandLine;

namespace IndexFunctional.Cli.Commands;

internal static class SweepCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new ExampleCommand("sweep", "Not built yet.");
        command.SetAction(_ => terminal.Refuse(["This command is not built yet."]));
        return command;
    }
}
