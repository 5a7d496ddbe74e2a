namespace IndexFunctional.Methodologies;

/// <summary>Whether an index is funded.</summary>
public enum ReturnType
{
    /// <summary>What is not invested earns interest.</summary>
    Total,

    /// <summary>What is invested pays interest.</summary>
    Excess,
}
