using System.Runtime.CompilerServices;
using IndexFunctional.Engine;

namespace IndexFunctional.Tests;

/// <summary>
/// One process tests many mutants. A static field that was filled while one was active would keep its fault, and every later mutant
/// would seem to be killed. So all are filled first, with no mutant active. Mutants that only they reach count as not covered.
/// </summary>
internal static class Statics
{
    [ModuleInitializer]
    internal static void Fill()
    {
        var types = typeof(Fold).Assembly.GetTypes().Concat(typeof(Statics).Assembly.GetTypes()).ToArray();
        if (Array.Find(types, type => type.Name == "MutantControl") is not { } control)
            return;

        // While Stryker records coverage, it activates no mutant.
        var recording = control.GetField("CaptureCoverage");
        var before = recording.GetValue(null);
        recording.SetValue(null, true);
        foreach (var type in types.Where(type => !type.ContainsGenericParameters))
            RuntimeHelpers.RunClassConstructor(type.TypeHandle);
        control.GetMethod("ResetCoverage").Invoke(null, null);
        recording.SetValue(null, before);
    }
}
