namespace IndexFunctional.Methodologies;

/// <summary>A number that applies from a day, and the day on which that became known.</summary>
internal readonly record struct Fact(double Value, int From, int Known);
