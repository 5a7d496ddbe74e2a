namespace IndexFunctional;

/// <summary>Bad input: a faulty definition, missing or damaged data, or a date that a calendar does not know.</summary>
/// <param name="faults">One message for each fault.</param>
public sealed class IndexException(ImmutableArray<string> faults) : Exception(string.Join('\n', faults))
{
    /// <summary>One message for each fault, each with its place and the way out.</summary>
    public ImmutableArray<string> Faults { get; } = faults;
}
