using System.Text.RegularExpressions;
using IndexFunctional.Cli;
using IndexFunctional.IO;

namespace IndexFunctional.Tests.CommandLine;

public sealed class CommandLineTests : IDisposable
{
    private readonly Scratch scratch = new();

    public static TheoryData<string> Commands =>
    [
        "list", "show", "run", "sample", "data", "calendar", "bonds", "explain", "verify", "diff", "advance", "sweep", "report", "workbook",
        "completion", "stats", "attribution", "holdings", "notices",
    ];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Commands))]
    public void Each_command_has_help_with_examples(string command)
    {
        Assert.Contains($"\n  {command}", Tool.Done().Out);
        Assert.DoesNotContain("|gmab|", Tool.Done(command, "--help").Out);
        Assert.Matches($"(?s)Examples:.*indexfn {command}", Tool.Done(command, "--help").Out);
    }

    [Theory]
    [InlineData("rnu uc-90-10", "Did you mean 'run'?")]
    [InlineData("run uc-90-10 --sampel", "Did you mean '--sample'?")]
    [InlineData("run uc-9010 --sample", "Did you mean 'uc-90-10'?")]
    [InlineData("run", "Name an index")]
    [InlineData("run nothing.yaml", "no file nothing.yaml")]
    [InlineData("run uc-90-10 --sample --start 02/01/2020", "year-month-day")]
    [InlineData("run uc-90-10 --sample --max-gap many", "--max-gap")]
    [InlineData("run uc-90-10 --sample --data here", "cannot stand beside")]
    [InlineData("run uc-90-10 --map SPXT=a --map spxt=b", "twice")]
    [InlineData("verify nowhere", "not a run folder")]
    public void Bad_usage_exits_with_2_and_the_way_out(string line, string says) => Assert.Contains(says, Tool.Refused(line.Split(' ')));

    [Fact]
    public void Every_remedy_of_the_libraries_becomes_a_flag_or_a_command_that_there_is()
    {
        var commands = Regex.Matches(Tool.Done("--help").Out.Split("Commands:")[1], @"(?m)^  (\w+)").Select(match => match.Groups[1].Value);
        var help = string.Concat(commands.Select(command => $"'indexfn {command}' {Tool.Done(command, "--help").Out}"));
        var remedies = Directory.GetFiles(Path.Combine(Repository, "src"), "*.cs", SearchOption.AllDirectories)
            .SelectMany(file => Regex.Matches(File.ReadAllText(file), @"\.(Remedy|Command)\(""([a-z-]+)"""))
            .Select(match => new Remedy(match.Groups[2].Value) { IsCommand = match.Groups[1].Value == "Command" })
            .Select(remedy => Advice.Added(new Problem(ProblemKind.Other, "") { Remedies = [remedy] })[" Try ".Length..^1])
            .ToHashSet();
        Assert.Superset(new HashSet<string> { "--start", "'indexfn verify'" }, remedies);
        Assert.All(remedies, remedy => Assert.Contains($"{remedy} ", help));
    }

    [Fact]
    public void A_comparison_with_a_made_up_file_says_so()
    {
        Tool.Done("sample", scratch.Root, "uc-90-10");
        var file = $"{scratch["series.csv"]}:SPXT";
        Assert.Contains("MADE-UP", Tool.Done("diff", file, file).Error);
    }

    [Fact]
    public void List_has_a_row_for_each_index() =>
        Assert.Equal(["id", .. Catalog.BuiltIn.Ids], Tool.Done("list").Lines.Select(line => line.Split(',')[0]));

    [Fact]
    public void What_show_prints_names_inputs_and_rulings_and_can_be_run()
    {
        var shown = Tool.Done("show", "sp500-gold-90-10", "--set", "SPX.weight=70%").Out;
        Assert.Contains("SPGSPGU: daily levels", shown);
        Assert.Contains("London holiday", shown);
        Assert.Equal(
            Tool.Done("run", "sp500-gold-90-10", "--set", "SPX.weight=70%", "--sample").Out,
            Tool.Done("run", scratch.Write("mine.yaml", shown), "--sample").Out);
    }

    [Fact]
    public void Several_indices_get_a_column_each_and_a_day_without_a_level_is_empty() => Assert.Equal(
        ["date,gmab-us,gmab-europe", "2024-07-03,1000,1000", "2024-07-04,,"],
        Tool.Done("run", "gmab-us", "gmab-europe", "--sample", "--start", "2024-07-03", "--end", "2024-07-04").Lines
            .Select((line, at) => at == 2 ? line[..12] : line));

    [Fact]
    public void Sample_files_give_what_the_flag_gives_and_stay_marked_as_made_up()
    {
        Tool.Done("sample", scratch.Root);
        var (fromFiles, fromFlag) = (Tool.Done("run", "--all", "--data", scratch.Root, "--strict"), Tool.Done("run", "--all", "--sample"));
        Assert.Equal(fromFlag, fromFiles);
        Assert.Contains("MADE-UP", fromFiles.Error);
        Assert.DoesNotContain("warning", fromFiles.Error);
    }

    [Fact]
    public void Sample_overwrites_nothing_else()
    {
        var mine = scratch.Write("series.csv", "date,SPXT\n2024-01-02,1\n");
        Assert.Contains("would be overwritten", Tool.Refused("sample", scratch.Root));
        Assert.Equal([mine], Directory.GetFiles(scratch.Root));
    }

    [Fact]
    public void A_shell_can_complete_commands_flags_and_ids()
    {
        Assert.Contains("complete -o default", Tool.Done("completion", "bash").Out);
        static string[] Suggested(string line) => Tool.Done($"[suggest:{line.Length}]", line).Lines;
        Assert.Equal(["verify"], Suggested("verif"));
        Assert.Contains("--strict", Suggested("run --str"));
        Assert.Contains("uc-90-10", Suggested("run uc"));
    }
}
