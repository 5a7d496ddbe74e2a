using IndexFunctional.IO;
using IndexFunctional.Testing;

namespace IndexFunctional.Tests.WholeCatalog;

public class LawTests
{
    public static TheoryData<string> Indices => Examples.Everything;

    [Theory]
    [MemberData(nameof(Indices))]
    public void Every_index_obeys_every_law(string id)
    {
        var stack = Examples.Load(id);
        foreach (var law in Laws.All.Add(Laws.SavedState).Where(law => law != Laws.Scaling || id != "points"))
            law.Check(stack, scenarios: 4);
    }

    [Fact]
    public void A_level_that_is_carried_rounded_obeys_the_laws_but_for_scaling()
    {
        var stack = Examples.Load("ubs-retiree-balanced").Set([("carry-rounded", "yes"), ("trend.window", "20"), ("trend.days", "3")]);
        foreach (var law in Laws.All.Add(Laws.SavedState).Remove(Laws.Scaling))
            law.Check(stack, scenarios: 4);
    }

    [Fact]
    public void Every_method_is_put_to_the_laws() => Assert.Equal(
        Methodologies.BuiltInMethods.All.Select(method => method.Name).Order(),
        Catalog.BuiltIn.Ids.Concat(Examples.Ids).Select(id => Examples.Load(id)[id].Methodology.Method.Name).Distinct().Order());
}
