using System.CommandLine;
using IndexFunctional.IO.Runs;

namespace IndexFunctional.Cli.Commands;

internal static class VerifyCommand
{
    public static Command Create(Terminal terminal)
    {
        var run = RunArgument.Create();
        var command = new ExampleCommand(
            "verify", "Compute a run folder again from its own contents, and check every file.", "indexfn verify out/uc")
        {
            run,
        };
        command.SetAction(parsed => Verify(parsed.GetRequiredValue(run), terminal));
        return command;
    }

    private static int Verify(string folder, Terminal terminal)
    {
        var findings = RunFolder.Verify(folder);
        foreach (var finding in findings)
            terminal.Say(finding);
        terminal.Say(findings.IsEmpty
            ? $"{folder} verifies: every file follows from its inputs.\nFingerprint: {Manifest.FingerprintOf(folder)}"
            : $"{folder} does NOT verify.");

        Manifest.Read(folder).OrThrow().IfSome(manifest =>
        {
            if (manifest.Engine != Manifest.ThisEngine)
                terminal.Say($"Version {manifest.Engine} wrote it, so the wording of the details in {RunFiles.Events} was not compared.");
            terminal.MarkIfMadeUp(manifest.IsMadeUp);
        });
        return findings.IsEmpty ? ExitCode.Done : ExitCode.Differences;
    }
}
