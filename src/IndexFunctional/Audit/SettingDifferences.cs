using IndexFunctional.Definitions;

namespace IndexFunctional.Audit;

/// <summary>Compares two definitions setting by setting, leaving out their changes from a date.</summary>
internal static class SettingDifferences
{
    /// <summary>A side that lacks the setting has no value.</summary>
    public static IEnumerable<(string Path, string? A, string? B)> Between(IndexDefinition a, IndexDefinition b)
    {
        var (ofA, ofB) = (Values(a), Values(b));
        return from path in ofA.Keys.Union(ofB.Keys)
               let values = (A: ofA.GetValueOrDefault(path), B: ofB.GetValueOrDefault(path))
               where values.A != values.B
               select (path, values.A, values.B);
    }

    private static Dictionary<string, string> Values(IndexDefinition index) =>
        DefinitionSettings.Write(index with { Changes = [] }).Flattened().DistinctBy(setting => setting.Path).ToDictionary();
}
