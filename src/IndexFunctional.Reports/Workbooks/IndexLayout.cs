using IndexFunctional.Engine;
using IndexFunctional.Formulas;

namespace IndexFunctional.Reports.Workbooks;

/// <summary>Gives each line of each day of an index its cell, and collects the settings and quotes that the lines read.</summary>
internal sealed class IndexLayout
{
    public const int HeadingRows = 4;
    public const int LevelColumn = 2;
    public const int EngineColumn = 3;
    public const int DifferenceColumn = 4;
    public const int EventColumn = 5;

    private const int FirstLineColumn = 6;
    private const int FirstMemberColumn = 3;

    private readonly Dictionary<(string Heading, bool IsHidden), LineColumn> columns = [];
    private readonly List<LineColumn> order = [];
    private readonly Shape[] shapes;
    private readonly double[][] values;
    private readonly int[] firstMemberRows;

    public IndexLayout(CoveredDays days, string sheet, string? memberSheet)
    {
        (Days, Sheet, MemberSheet) = (days, sheet, memberSheet);
        Versions = new(days.History.Definition);
        var count = days.States.Length;
        (shapes, values, firstMemberRows) = (new Shape[count], new double[count][], new int[count]);

        // The last day comes first, so that the columns are in the order of an ordinary day and not of the base date.
        for (var day = count - 1; day >= 0; day--)
            Survey(day);
        for (var day = 0; day < count; day++)
            firstMemberRows[day] = day == 0 ? HeadingRows + 1 : firstMemberRows[day - 1] + shapes[day - 1].Members.Length;

        Level = columns[(IndexState.LevelColumn, false)];
        Level.Number = LevelColumn;
        DayColumns = Numbered(order.Where(column => !column.IsOfMembers && column != Level), FirstLineColumn);
        MemberColumns = Numbered(order.Where(column => column.IsOfMembers), FirstMemberColumn);
    }

    public CoveredDays Days { get; }

    public string Sheet { get; }

    public string? MemberSheet { get; }

    public LineColumn Level { get; }

    public ImmutableArray<LineColumn> DayColumns { get; }

    public ImmutableArray<LineColumn> MemberColumns { get; }

    public SettingVersions Versions { get; }

    public HashSet<LiveSetting> Settings { get; } = [];

    public HashSet<Fact> Facts { get; } = [];

    public Address OnDay(int day, int column) => new(Sheet, column, HeadingRows + 1 + day);

    public LiveSetting SettingOn(int day, Parameter setting) =>
        new(Days.Id, Versions.Since(setting.Key, Days.States[day].Date), setting.Key, setting.Value);

    public ImmutableArray<string> Members(int day) => shapes[day].Members;

    /// <summary>The column of a line, and its place among the day's members if it is about one.</summary>
    public (LineColumn Column, int Member) PlaceOf(int day, int line) => shapes[day].Places[line];

    /// <summary>What a reference stands for if it reaches back beyond the first row.</summary>
    public Fact? BroughtForward(Reference earlier, int day) =>
        earlier.DaysBack > day && Days.States[day].Day.Number - earlier.DaysBack is >= 0 and var number
            ? new($"{Days.Id} {earlier.Name}", Days.History.Market.Date(number), earlier.Value, IsResult: true)
            : null;

    /// <summary>The cell that a line refers to.</summary>
    /// <exception cref="IndexException">No earlier line has that name and value.</exception>
    public Address Find(Reference other, int day, int line)
    {
        var then = day - other.DaysBack;
        var at = then < 0 ? -1 : shapes[then].PositionOf(other.Name, before: then == day ? line : int.MaxValue);
        if (at < 0 || !values[then][at].Equals(other.Value))
            throw Faulty(day, $"{shapes[day].Names[line]} uses {other}, which is not a line with the value {other.Value.Text()}");

        var (column, member) = PlaceOf(then, at);
        return column.IsOfMembers ? new(MemberSheet ?? Sheet, column.Number, firstMemberRows[then] + member) : OnDay(then, column.Number);
    }

    private static ImmutableArray<LineColumn> Numbered(IEnumerable<LineColumn> some, int first)
    {
        foreach (var (at, column) in some.Index())
            column.Number = first + at;
        return [.. some];
    }

    private void Survey(int day)
    {
        var lines = Days.Lines(day);
        ImmutableArray<string> names = [.. lines.Select(line => line.Name)];
        if (!names.Contains(IndexState.LevelColumn))
            throw Faulty(day, $"no formula defines {IndexState.LevelColumn}");

        shapes[day] = shapes.ElementAtOrDefault(day + 1) is { } next && next.Names.SequenceEqual(names) ? next : ShapeOf(lines, names);
        values[day] = [.. lines.Select(line => line.Value)];
        foreach (var (at, line) in lines.Index())
        {
            var (column, member) = PlaceOf(day, at);
            var isCarried = Days.IsOpening(day) && line.Formula is Constant;
            column.Note(line, isCarried ? null : Pattern.Of(line.Formula, Days.HasMembers, member < 0 ? null : Members(day)[member]));
            Collect(line.Formula, day);
        }
    }

    private void Collect(Formula formula, int day)
    {
        switch (formula)
        {
            case Operation whole:
                foreach (var part in whole.Operands)
                    Collect(part, day);
                break;
            case Parameter setting:
                Settings.Add(SettingOn(day, setting));
                break;
            case Quote quote:
                Facts.Add(Fact.Of(quote));
                break;
            case Reference earlier when BroughtForward(earlier, day) is { } fact:
                Facts.Add(fact);
                break;
        }
    }

    private Shape ShapeOf(ImmutableArray<Working> lines, ImmutableArray<string> names)
    {
        var parsed = names.Select(name => LineName.Of(name, Days.HasMembers)).ToArray();
        ImmutableArray<string> members = [.. parsed.Select(name => name.Member).OfType<string>().Distinct().Order(StringComparer.Ordinal)];
        var shape = new Shape(names, members);
        foreach (var (at, (heading, member)) in parsed.Index())
        {
            // A formula may have the name of an input, which it then hides from later lines.
            var key = (heading, IsHidden: shape.PositionOf(names[at], before: int.MaxValue) != at);
            if (!columns.TryGetValue(key, out var column))
            {
                columns[key] = column = new(heading, lines[at].Section, member is not null);
                order.Insert(at == 0 ? 0 : order.IndexOf(shape.Places[at - 1].Column) + 1, column);
            }

            shape.Places[at] = (column, member is null ? -1 : members.BinarySearch(member, StringComparer.Ordinal));
        }

        return shape;
    }

    private IndexException Faulty(int day, string fault)
    {
        var date = Days.States[day].Date;
        var text = $"{Days.Id} has no workbook, because its method's workings are faulty: on {date.Iso()}, {fault}.";
        return IndexException.Of(new Problem(ProblemKind.Method, text) { Date = date });
    }

    /// <summary>The lines of a day. Most days share one.</summary>
    private sealed class Shape(ImmutableArray<string> names, ImmutableArray<string> members)
    {
        private readonly ILookup<string, int> positions = names.Index().ToLookup(name => name.Item, name => name.Index);

        public ImmutableArray<string> Names => names;

        public ImmutableArray<string> Members => members;

        public (LineColumn Column, int Member)[] Places { get; } = new (LineColumn, int)[names.Length];

        public int PositionOf(string name, int before) => positions[name].LastOrDefault(at => at < before, -1);
    }
}
