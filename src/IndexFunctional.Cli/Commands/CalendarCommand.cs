using System.CommandLine;

namespace IndexFunctional.Cli.Commands;

internal static class CalendarCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new ExampleCommand("calendar", "Not built yet.");
        command.SetAction(_ => terminal.Refuse(["This command is not built yet."]));
        return command;
    }
}
