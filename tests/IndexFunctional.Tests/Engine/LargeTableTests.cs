using IndexFunctional.Calendars;
using IndexFunctional.Engine;
using IndexFunctional.IO.Input;
using IndexFunctional.IO.Output;
using IndexFunctional.Market;

namespace IndexFunctional.Tests.Folds;

public class LargeTableTests
{
    [Fact]
    public void Rows_of_levels_can_be_read_in_any_order_and_again()
    {
        const int Days = 5_000;
        var columns = Enumerable.Range(0, 50).Select(asset => Enumerable.Range(0, Days).Select(day => (100.0 * day) + asset));
        var rows = new LevelRows([.. columns.Select(column => column.ToImmutableArray())], Days);
        var first = rows[0];

        foreach (var day in Enumerable.Range(0, Days).Concat(Enumerable.Range(0, Days).Select(at => at * 1_237 % Days)))
            Assert.Equal((50, 100.0 * day, (100.0 * day) + 49), (rows[day].Count, rows[day][0], rows[day][49]));
        Assert.Equal(7, first[7]);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(7)]
    [InlineData(3_000)]
    public void Tracks_are_gone_through_by_day_whatever_their_gaps(int count)
    {
        var first = Date("2024-01-01").Number();
        int[] DaysOf(int at) => [.. Enumerable.Range(0, at % 5 * 20).Select(row => first + (at % 3) + (row * row * (1 + (at % 2))))];
        double[] ValuesOf(int at) => [.. DaysOf(at).Select(day => day + (at / 4_096.0))];
        var tracks = Enumerable.Range(0, count).Select(at => new Track($"{at}", DaysOf(at), [ValuesOf(at), ValuesOf(at)])).ToArray();

        var found = new List<(int Day, int Track, double Value)>();
        for (var rows = new RowsByDay(tracks, width: 2); rows.Next();)
        {
            var present = Enumerable.Range(0, count).Where(at => !rows[at].IsEmpty).ToArray();
            Assert.NotEmpty(present);
            found.AddRange(present.Select(at => (rows.Date.Number(), at, rows[at][1])));
        }

        var all = Enumerable.Range(0, count).SelectMany(at => DaysOf(at).Zip(ValuesOf(at), (day, value) => (day, at, value)));
        Assert.Equal(all.Order(), found);
    }

    [Fact]
    public void A_table_that_is_built_on_several_threads_has_every_row_and_its_clashes_in_order()
    {
        const int Bonds = 3_000, Days = 300;
        var builder = new ThreadedPanelBuilder(Panel.NoBondPrices);
        for (var at = 0; at < Days; at++)
        {
            for (var bond = 0; bond < Bonds; bond++)
            {
                var day = bond % 2 == 0 ? at : Days - 1 - at;
                builder.For($"B{bond:0000}").Add(day, [bond, day]);
            }
        }

        builder.For("B2999").Add(5, [2999, 0.5]);
        builder.For("B0004").Add(9, [4, 9]);
        builder.For("B0001").Add(7, [1.5, 7]);
        var (panel, clashes) = builder.Build();

        Assert.Equal([("B0001", 7, 1, 1.5), ("B2999", 5, 5, 0.5)], clashes.Select(c => (c.Id, c.Day, c.First, c.Second)));
        Assert.Equal(Bonds, panel.Tracks.Length);
        Assert.All(Enumerable.Range(2, Bonds - 3), bond =>
        {
            var track = panel.Tracks[bond];
            Assert.Equal(Enumerable.Range(0, Days), track.Days.ToArray());
            Assert.Equal(Enumerable.Repeat((double)bond, Days), track.Column(0).ToArray());
            Assert.Equal(Enumerable.Range(0, Days).Select(day => (double)day), track.Column(1).ToArray());
        });
    }
}
