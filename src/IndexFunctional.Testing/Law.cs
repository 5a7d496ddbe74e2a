using FsCheck;
using FsCheck.Fluent;
using IndexFunctional.Engine;

namespace IndexFunctional.Testing;

/// <summary>Something that is true of every methodology.</summary>
public sealed class Law
{
    private readonly Func<Scenario, IEnumerable<string>> breaches;

    internal Law(string name, Func<Scenario, IEnumerable<string>> breaches) => (Name, this.breaches) = (name, breaches);

    /// <summary>The law in words.</summary>
    public string Name { get; }

    /// <summary>The law as an FsCheck property of the first index that a stack was asked for.</summary>
    public Property For(IndexStack stack) => Prop.ForAll(Scenarios.For(stack), scenario =>
    {
        var breach = breaches(scenario).FirstOrDefault();
        return (breach is null).Label($"{Name}: {breach}");
    });

    /// <summary>Tries the law on some scenarios, always the same ones. A breach throws, and says what and where it is.</summary>
    public void Check(IndexStack stack, int scenarios = 10) =>
        For(stack).Check(Config.QuickThrowOnFailure.WithMaxTest(scenarios).WithQuietOnSuccess(true).WithReplay(20050131, 20240229));

    /// <summary>The law in words.</summary>
    public override string ToString() => Name;
}
