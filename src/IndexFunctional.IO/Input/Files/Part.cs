namespace IndexFunctional.IO.Input;

/// <summary>A file, a sheet or an entry of an archive, which may turn out to hold a table.</summary>
/// <param name="Name">How messages call it.</param>
/// <param name="Title">Its file name without the extension, or the name of its sheet.</param>
/// <param name="Open">Reads its first rows, or refuses.</param>
internal sealed record Part(string Name, string Title, Func<Grid> Open);
