using IndexFunctional.Definitions;

namespace IndexFunctional.Methodologies;

/// <summary>The settings that say what an index is charged.</summary>
internal static class Costs
{
    public const int UsualBasis = 360;

    public static Bounds Rates { get; } = Bounds.Between(0, 10).MarkedAbove(0.1);

    /// <summary>The days in a year of interest or fees.</summary>
    public static int Basis(this SettingsReader settings) => settings.Whole("basis", 250, 366, UsualBasis);
}
