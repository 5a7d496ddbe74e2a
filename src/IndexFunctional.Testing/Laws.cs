using IndexFunctional.Engine;

namespace IndexFunctional.Testing;

/// <summary>The laws that every methodology obeys.</summary>
public static class Laws
{
    /// <summary>A run on the data known by some day is the start of the full run.</summary>
    public static Law Prefix { get; } = new("a run on the first days is the start of the full run", FoldLaws.Prefix);

    /// <summary>The state of a shorter run, stepped through the later days, ends where the full run does.</summary>
    public static Law TwoParts { get; } = new("folding in two parts equals folding once", FoldLaws.TwoParts);

    /// <summary>Other prices after some day leave every state up to it as it was.</summary>
    public static Law NoLookAhead { get; } = new("changing later data changes nothing earlier", FoldLaws.NoLookAhead);

    /// <summary>The levels are in proportion to the base value. An index that deducts points is exempt.</summary>
    public static Law Scaling { get; } = new("the base value only scales", FoldLaws.Scaling);

    /// <summary>No level, column or formula is NaN or infinite.</summary>
    public static Law Finite { get; } = new("every number is finite", FoldLaws.Finite);

    /// <summary>The data, written as files with rows and columns shuffled, gives the same states.</summary>
    public static Law AnyOrder { get; } = new("the order of rows and columns is irrelevant", FileLaws.AnyOrder);

    /// <summary>The definition, written as YAML and read back, gives the same states.</summary>
    public static Law RoundTrip { get; } = new("the settings read back as they were written", FileLaws.RoundTrip);

    /// <summary>The formulas give the level and each column to the bit, and what they refer to has the values that they say.</summary>
    public static Law Workings { get; } = new("the workings evaluate to the state", WorkingsLaw.Breaches);

    /// <summary>A change of rules alters nothing before its date, and one that sets the same values alters nothing at all.</summary>
    public static Law Changes { get; } = new("a change of rules alters nothing before its date", ChangeLaws.Changes);

    /// <summary>Closing a day without notice leaves every earlier state as it was.</summary>
    public static Law Closure { get; } = new("an unscheduled closure changes nothing earlier", ChangeLaws.Closure);

    /// <summary>A state, written as JSON and read back, steps on to the same bits. Add it for a state that is saved.</summary>
    public static Law SavedState { get; } = new("a saved state steps on to the same bits", FileLaws.SavedState);

    /// <summary>The rows of an attribution add up to the change of level, within 1e-9 of the level, at any depth.</summary>
    public static Law Attribution { get; } = new("the attribution adds up to the change of level", FoldLaws.AddsUp);

    /// <summary>Every law but <see cref="SavedState"/>, which a sound fold with a private state need not obey.</summary>
    public static ImmutableArray<Law> All { get; } =
        [Prefix, TwoParts, NoLookAhead, Scaling, Finite, AnyOrder, RoundTrip, Workings, Changes, Closure, Attribution];

    /// <summary>Tries <see cref="All"/> on the first index that a stack was asked for. A breach throws.</summary>
    public static void Check(IndexStack stack)
    {
        foreach (var law in All)
            law.Check(stack);
    }
}
