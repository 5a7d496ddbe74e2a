using IndexFunctional.Inputs;

namespace IndexFunctional.Methodologies;

/// <summary>An asset with its target weight.</summary>
/// <param name="Asset">What is held.</param>
/// <param name="Weight">As a fraction, which may be negative. Null is the rest: what the others leave of 100%.</param>
public sealed record Component(Asset Asset, double? Weight)
{
    /// <summary>The cost of trading it, as a fraction of the value traded. Only a <see cref="UnitBasket"/> has costs.</summary>
    public double Cost { get; init; }

    internal string Name => Asset.Name;

    /// <summary>"weight[SPXT]".</summary>
    internal string Column(string quantity) => $"{quantity}[{Name}]";
}
