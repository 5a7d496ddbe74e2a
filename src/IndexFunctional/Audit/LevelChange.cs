namespace IndexFunctional.Audit;

/// <summary>A level that a restatement changed.</summary>
/// <param name="Index">The index's id.</param>
/// <param name="Date">The day.</param>
/// <param name="Old">None if the day had no level.</param>
/// <param name="New">None if the day has no level any more.</param>
public sealed record LevelChange(string Index, LocalDate Date, double? Old, double? New);
