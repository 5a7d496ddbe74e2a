using System.CommandLine;

namespace IndexFunctional.Cli.Commands;

internal static class CompletionCommand
{
    // Each script asks the tool itself what may come next, so it never goes out of date.
    private static readonly Dictionary<string, string> Scripts = new()
    {
        ["bash"] = """
            _indexfn() {
              local IFS=$'\n'
              COMPREPLY=($(compgen -W "$(indexfn "[suggest:$COMP_POINT]" "$COMP_LINE" 2>/dev/null)" -- "${COMP_WORDS[COMP_CWORD]}"))
            }
            complete -o default -F _indexfn indexfn
            """,
        ["zsh"] = """
            _indexfn() {
              local line="${words[1,CURRENT]}"
              compadd -- ${(f)"$(indexfn "[suggest:${#line}]" "$line" 2>/dev/null)"}
              _files
            }
            compdef _indexfn indexfn
            """,
        ["fish"] = """
            function __indexfn
              set -l line (commandline -cp)
              indexfn "[suggest:"(string length -- "$line")"]" "$line" 2>/dev/null
            end
            complete -c indexfn -a '(__indexfn)'
            """,
    };

    public static Command Create(Terminal terminal)
    {
        var shell = new Argument<string>("SHELL") { Description = "The shell to complete in." }.AcceptOnlyFromAmong([.. Scripts.Keys]);
        var command = new ExampleCommand(
            "completion", "Print a script that completes commands, flags and index ids.", "source <(indexfn completion bash)")
        {
            shell,
        };
        command.SetAction(parsed => terminal.Out.WriteLine(Scripts[parsed.GetRequiredValue(shell)]));
        return command;
    }
}
