using System.CommandLine;
using IndexFunctional.IO;
using IndexFunctional.IO.Samples;

namespace IndexFunctional.Cli.Commands;

internal static class SampleCommand
{
    public static Command Create(Terminal terminal)
    {
        var folder = new Argument<string>("DIR") { Description = "The folder to write to." };
        var command = new ExampleCommand(
            "sample",
            "Write made-up inputs for every catalog index. They double as templates.",
            "indexfn sample made-up",
            "indexfn run --all --data made-up")
        {
            folder,
        };
        command.SetAction(parsed => terminal.Finish(
            Catalog.BuiltIn.TryLoad(Catalog.BuiltIn.Ids).Bind(stack => SampleFolder.Write(parsed.GetRequiredValue(folder), stack.Sample())),
            paths => terminal.Say($"Wrote made-up data, which is not that of any real market:\n  {string.Join("\n  ", paths)}")));
        return command;
    }
}
