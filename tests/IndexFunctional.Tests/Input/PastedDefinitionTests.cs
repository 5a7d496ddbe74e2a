using IndexFunctional.IO;
using IndexFunctional.Tests.Runs;

namespace IndexFunctional.Tests.Input;

public class PastedDefinitionTests
{
    [Fact]
    public void The_fences_of_Markdown_change_neither_a_definition_nor_the_numbers_of_its_lines()
    {
        var plain = Catalog.BuiltIn.Parse(StoredRun.FollowsA)["x"].ToYaml();
        Assert.Equal(plain, Catalog.BuiltIn.Parse($"```yaml\r\n{StoredRun.FollowsA}\r\n```\r\n")["x"].ToYaml());
        var fault = Assert.Throws<IndexException>(() => Catalog.BuiltIn.Parse($"```\n{StoredRun.FollowsA}\nfees: 1%\n```"));
        Assert.Contains("line 7: 'fees'", fault.Message);
    }
}
