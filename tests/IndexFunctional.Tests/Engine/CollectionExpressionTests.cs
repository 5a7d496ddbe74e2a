using System.Reflection;
using System.Reflection.Emit;
using LanguageExt;

namespace IndexFunctional.Tests.Folds;

/// <summary>
/// A collection expression for LanguageExt's Seq, Arr, Lst or Set compiles to calls of Add whose results are thrown away, so the
/// collection stays empty. The compiled code is searched, as the source does not show the type of an argument or a return value.
/// </summary>
public class CollectionExpressionTests
{
    private const BindingFlags Declared =
        BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    private static readonly Dictionary<short, OpCode> Codes =
        typeof(OpCodes).GetFields().Select(field => (OpCode)field.GetValue(null)).ToDictionary(code => code.Value);

    [Fact]
    public void No_project_of_the_product_has_one()
    {
        var projects = Directory.GetFiles(Path.Combine(Repository, "src"), "*.csproj", SearchOption.AllDirectories)
            .Select(Path.GetFileNameWithoutExtension)
            .Select(name => Assembly.Load(name == "IndexFunctional.Cli" ? "indexfn" : name));
        Assert.Empty(Culprits(projects.SelectMany(assembly => assembly.GetTypes())));
    }

    [Fact]
    public void The_search_finds_each_form_of_the_trap()
    {
        Assert.True(Traps.OfSeq().IsEmpty);
        Assert.Equal(
            ["Traps.AsArgument", "Traps.OfArr", "Traps.OfLst", "Traps.OfSeq", "Traps.OfSet", "Traps.Spread"],
            Culprits([typeof(Traps)]).Order());
    }

    private static IEnumerable<string> Culprits(IEnumerable<Type> types) =>
        from type in types
        from method in type.GetMethods(Declared).Concat<MethodBase>(type.GetConstructors(Declared))
        where DropsAnAddition(method)
        select $"{type.Name}.{method.Name}";

    private static bool DropsAnAddition(MethodBase method)
    {
        var code = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        for (var at = 0; at < code.Length;)
        {
            var op = Codes[code[at] == 0xFE ? (short)(0xFE00 | code[at + 1]) : code[at]];
            var operand = at + op.Size;
            at = operand + op.OperandType switch
            {
                OperandType.InlineNone => 0,
                OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
                OperandType.InlineVar => 2,
                OperandType.InlineI8 or OperandType.InlineR => 8,
                OperandType.InlineSwitch => 4 + (4 * BitConverter.ToInt32(code, operand)),
                _ => 4,
            };
            if (op.OperandType == OperandType.InlineMethod && at < code.Length && code[at] == OpCodes.Pop.Value
                && Callee(method, BitConverter.ToInt32(code, operand))
                    is { Name: "Add" or "AddRange", DeclaringType.Namespace: "LanguageExt" })
            {
                return true;
            }
        }

        return false;
    }

    private static MethodBase Callee(MethodBase caller, int token) => caller.Module.ResolveMethod(
        token, caller.DeclaringType.GetGenericArguments(), caller.IsGenericMethod ? caller.GetGenericArguments() : null);

    private static class Traps
    {
        public static Seq<double> OfSeq() => [1.0, 2.0];

        public static Arr<int> OfArr() => [1];

        public static Lst<int> OfLst() => [1];

        public static Set<int> OfSet() => [1];

        public static Seq<T> Spread<T>(T[] items) => [.. items];

        public static Seq<int> AsArgument() => Sound([1]);

        public static Seq<int> Sound(Seq<int> items) => items.IsEmpty ? [] : items.Add(1);
    }
}
