using IndexFunctional.Definitions;
using LanguageExt;

namespace IndexFunctional.Engine;

/// <summary>Orders indices so that each comes after those that it is built on.</summary>
internal static class IndexGraph
{
    private const int DeepestStack = 100;

    public static Fin<ImmutableArray<IndexDefinition>> InOrder(IEnumerable<string> ids, Func<string, Fin<IndexDefinition>> find)
    {
        var (ordered, faults) = (new List<IndexDefinition>(), new List<string>());

        void Visit(string id, ImmutableArray<string> path)
        {
            if (path.Any(id.SameName))
            {
                var cycle = string.Join(" → ", path.SkipWhile(above => !above.SameName(id)).Append(id));
                faults.Add($"An index cannot be built on itself: {cycle}. Break the cycle, or give your definition an id of its own.");
            }
            else if (path.Length == DeepestStack)
            {
                faults.Add($"{path[0]} is built on a stack of more than {DeepestStack.Text()} indices, which is the limit.");
            }
            else if (faults.Count == 0 && !ordered.Exists(definition => definition.Id.SameName(id)))
            {
                find(id).Match(definition => Add(definition, path.Add(id)), error => faults.AddRange(error.Messages()));
            }
        }

        void Add(IndexDefinition definition, ImmutableArray<string> path)
        {
            foreach (var id in definition.IndicesUsed)
                Visit(id, path);
            ordered.Add(definition);
        }

        foreach (var id in ids)
            Visit(id, []);
        return Faults.Unless(faults, ordered.ToImmutableArray);
    }
}
