using System.Text.RegularExpressions;
using IndexFunctional.IO;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace IndexFunctional.Tests.Docs;

public class DocsTests
{
    private static readonly string[] Paths =
    [
        Path.Combine(Repository, "README.md"), .. Directory.GetFiles(Path.Combine(Repository, "docs"), "*.md", SearchOption.AllDirectories),
    ];

    [Fact]
    public void Every_code_sample_is_part_of_a_test()
    {
        var tests = Directory.GetFiles(Path.Combine(Repository, "tests", "IndexFunctional.Tests"), "*.cs", SearchOption.AllDirectories)
            .Concat(Directory.GetFiles(Outside.VixExample.Folder, "*.cs"))
            .Select(path => Squeezed(File.ReadAllText(path)))
            .ToArray();
        var samples = Blocks("csharp").Select(code => Squeezed(Regex.Replace(code, @"(?m)^using [\w.]+;$", ""))).ToArray();
        Assert.NotEmpty(samples);
        Assert.All(samples, sample => Assert.True(tests.Any(test => test.Contains(sample)), $"No test has: {sample}"));
    }

    [Fact]
    public void Every_code_sample_shows_the_namespaces_of_its_types()
    {
        MetadataReference[] libraries =
        [
            .. new[] { typeof(Problem), typeof(Catalog), typeof(Reports.Factsheet), typeof(Testing.Laws) }
                .Select(type => MetadataReference.CreateFromFile(type.Assembly.Location)),
        ];

        // A sample may use the variables of an earlier one, whose names begin in lower case.
        IEnumerable<string> Unknown(string sample) => Architecture.CoreSource.Of("Sample", [], libraries).RemoveAllSyntaxTrees()
            .AddSyntaxTrees(CSharpSyntaxTree.ParseText(
                $"using System; using System.Collections.Generic; using System.IO; using System.Linq; {sample}"))
            .GetDiagnostics()
            .Where(found => found.Id is "CS0246" or "CS0103" or "CS1061")
            .Select(found => found.Location.SourceTree.GetText().ToString(found.Location.SourceSpan))
            .Where(name => char.IsUpper(name[0]))
            .Select(name => $"{name} in {Squeezed(sample)[..30]}");

        Assert.Equal("", string.Join('\n', Blocks("csharp").SelectMany(Unknown).Distinct()));
    }

    [Fact]
    public void Every_whole_definition_runs_on_sample_data()
    {
        var stacks = Blocks("yaml").Where(yaml => yaml.StartsWith("id:", StringComparison.Ordinal)).Select(Catalog.BuiltIn.Parse).ToArray();
        Assert.NotEmpty(stacks);
        Assert.All(stacks, stack => Assert.NotEmpty(stack.Run(stack.Sample()).Main.Levels));
    }

    [Fact]
    public void Every_link_leads_to_a_file_and_to_any_heading_that_it_names()
    {
        var links = Paths.SelectMany(Links).ToArray();
        Assert.Contains(links, link => link.Anchor != "");
        Assert.All(links, link => Assert.True(Path.Exists(link.Target), link.Target));
        Assert.All(links.Where(link => link.Anchor != ""), link => Assert.Contains(link.Anchor, Anchors(link.Target)));
    }

    // A package holds the README and docs, and no other part of the repository that a page could link to.
    [Fact]
    public void No_link_leads_out_of_the_packages() => Assert.All(
        Paths.SelectMany(Links).Select(link => Path.GetRelativePath(Repository, link.Target).Replace('\\', '/')),
        target => Assert.Matches(@"^(README\.md$|docs/(?!.*\b(bin|obj)/))", target));

    [Fact]
    public void The_README_leads_to_the_entry_page_and_that_to_every_other()
    {
        var entry = Path.GetFullPath(Path.Combine(Repository, "docs", "README.md"));

        Assert.Contains(entry, Links(Paths[0]).Select(link => link.Target));
        Assert.Empty(Paths.Except([Paths[0], entry, .. Links(entry).Select(link => link.Target)]));
    }

    private static IEnumerable<(string Target, string Anchor)> Links(string page) =>
        from link in Regex.Matches(Regex.Replace(Prose(page), "`[^`]*`", ""), @"\]\((?!https://)([^)#]*)#?([^)]*)\)")
        let file = link.Groups[1].Value
        select (file == "" ? page : Path.GetFullPath(file, Path.GetDirectoryName(page)), link.Groups[2].Value);

    /// <summary>The anchors that GitHub gives a page's headings.</summary>
    private static IEnumerable<string> Anchors(string page) => Regex.Matches(Prose(page), "(?m)^#+ (.+)$")
        .Select(heading => Regex.Replace(heading.Groups[1].Value.ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-'));

    private static string Prose(string page) => Regex.Replace(File.ReadAllText(page), "(?ms)^```.*?^```", "");

    private static IEnumerable<string> Blocks(string language) => Paths
        .SelectMany(path => Regex.Matches(File.ReadAllText(path), $"(?ms)^```{language}\n(.*?)^```"))
        .Select(block => block.Groups[1].Value);

    private static string Squeezed(string code) => Regex.Replace(code, @"\s+", " ").Trim();
}
