using IndexFunctional.IO;
using IndexFunctional.Methodologies.FormulaLanguage;
using static IndexFunctional.Tests.FormulaPages.PageTests;

namespace IndexFunctional.Tests.FormulaPages;

/// <summary>The whole words of faults, and the names and limits that they guard.</summary>
public class WordingTests
{
    [Theory]
    [InlineData("U(t-0.5)", "a lag must be")]
    [InlineData("moving_sum(U, 0)", "the length of moving_sum must be")]
    [InlineData("wholly_unknown(U)", "The functions are if, min, max,")]
    [InlineData("wholly_unknown(absent)", "'absent'")]
    [InlineData("moving_sum(U, absent)", "'absent'")]
    [InlineData("abs(U, U)", "abs cannot take 2 arguments. Write abs(x).")]
    [InlineData("round(U)", "Write round(x, decimals).")]
    [InlineData("min()", "Write min(a, b), or min(x) over the members.")]
    [InlineData("max()", "Write max(a, b), or max(x) over the members.")]
    [InlineData("min(U)", "min(x) goes over the members")]
    [InlineData("rank(U)", "rank(x) goes over the members")]
    [InlineData("(U", "this bracket is never closed.\n")]
    [InlineData("U other", "missing before 'other'")]
    [InlineData("U and * 2", "a number or a name should come here")]
    [InlineData("U or * 2", "a number or a name should come here")]
    [InlineData("x(t-1)", "Give it two formulas: 'base' for the base date and before")]
    public void A_fault_says(string formula, string words) => Assert.Contains(words, Refusal($"x: '{formula}'"));

    [Fact]
    public void A_fault_causes_no_second_one() =>
        Assert.Single(Assert.Throws<IndexException>(() => Page("U: U", $"x: sum(absent)\n{Follows}")).Faults);

    [Fact]
    public void A_loop_of_several_lines_leaves_the_choice() => Assert.Contains("Give one of these lines two", Refusal("x: y(t-1)\ny: x"));

    [Fact]
    public void A_loop_that_is_only_in_the_base_formulas_is_found() =>
        Assert.Contains("within one day: x -> y -> x", Refusal("x: { base: y, then: 1 }\ny: { base: x, then: 1 }"));

    [Theory]
    [InlineData("x: { base: absent, then: 1 }", "'base' of x is faulty")]
    [InlineData("x: { base: 1, then: absent }", "'then' of x is faulty")]
    [InlineData("k: 1", "already the name of a parameter")]
    [InlineData("a-b: 1", "cannot be a name")]
    public void A_line_is_refused(string line, string words) => Assert.Contains(words, Refusal(line, "k: 1"));

    [Theory]
    [InlineData("t")]
    [InlineData("ACT")]
    [InlineData("and")]
    [InlineData("or")]
    [InlineData("not")]
    public void A_word_of_the_language_is_no_name(string word) => Assert.Contains("take for themselves", Refusal($"{word}: 1"));

    [Theory]
    [InlineData("index: uc-90-10, rate: SOFR", "'index'")]
    [InlineData("cash: 1%, values: V", "'cash'")]
    public void An_input_is_of_one_kind(string kinds, string first) => Assert.Contains(
        $"cannot stand beside {first}", Assert.Throws<IndexException>(() => Page($"U: {{ {kinds} }}", Follows)).Message);

    [Fact]
    public void A_long_formula_is_shown_around_its_fault_on_one_line()
    {
        var side = string.Concat(Enumerable.Repeat("1+", 25));
        Assert.EndsWith(
            $"\n    ...{side}$ {side[..48]}...\n    {new string(' ', 53)}^", Fault.In("x", $"U+{side}$\t{side}U", 52, "").Text);
    }

    [Fact]
    public void The_limits_of_a_formula_can_be_reached()
    {
        Assert.Null(SyntaxFaults.BeyondLimits(new string('1', 4000)));
        Assert.Null(SyntaxFaults.BeyondLimits($"{new string('(', 64)}U{new string(')', 64)} + (U)"));
        Assert.Null(SyntaxFaults.BeyondLimits(string.Concat(Enumerable.Repeat("(U)", 100))));
        Assert.Equal(128, SyntaxFaults.BeyondLimits(string.Concat(Enumerable.Repeat("(-", 65)))?.Offset);
        Assert.Equal(10_000, Page("U: U", $"x: U(t-10000)\n{Follows}").Stack["x"].Methodology.WarmUpDays);
    }

    [Theory]
    [InlineData("x: moving_sum(moving_sum(P, 5000), 5000)", "x")]
    [InlineData("x: { base: 'moving_sum(moving_sum(P, 5000), 5000)', then: P }", "x")]
    [InlineData("x: moving_sum(moving_sum(P, 5000) + P, 5000)", "x")]
    [InlineData("x: moving_sum(moving_sum(P, 5000), 2000)\ny: moving_sum(moving_sum(P, 5000), 3000)", "y")]
    public void Nested_windows_count_for_every_member_and_line_and_the_dearest_is_named(string lines, string named)
    {
        var members = string.Join(", ", Enumerable.Range(0, 50).Select(at => $"S{at}"));
        var refusal = Assert.Throws<IndexException>(() => Page($"P: [{members}], U: U", $"{lines}\n{Follows}"));
        Assert.Contains($"'{named}' has windows within windows", Assert.Single(refusal.Faults));
    }

    [Theory]
    [InlineData("1 + 2 + 3 * 4")]
    [InlineData("(a - b) * -c^2 < 1 and not d")]
    public void A_formula_is_printed_with_no_more_brackets_than_it_needs(string text) =>
        Assert.Equal(text, Grammar.Parse(text, (_, why) => Assert.Fail(why)).ToString());

    [Fact]
    public void Parameters_are_shown_as_they_were_written() =>
        Assert.Matches(@"fee: 7\.5%[\s,]+k: 0\.5\s", Page("U: U", Follows, "fee: 7.5%, k: 0.5").Stack["x"].ToYaml());

    [Fact]
    public void Lines_that_reports_draw_need_no_other_use() =>
        Assert.Empty(Page("U: U", $"weight: 1\nvolatility: 2\nmembers: 3\n{Follows}").Flat("U", 2).Warnings());

    private static string Refusal(string lines, string parameters = "") =>
        Assert.Throws<IndexException>(() => Page("U: U", $"{lines}\n{Follows}", parameters)).Message;
}
