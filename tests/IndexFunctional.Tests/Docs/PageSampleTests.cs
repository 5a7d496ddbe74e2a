using IndexFunctional.Calendars;
using IndexFunctional.IO;
using IndexFunctional.IO.Runs;
using IndexFunctional.IO.Sweeps;
using IndexFunctional.Numerics;
using IndexFunctional.Reports;

namespace IndexFunctional.Tests.Docs;

/// <summary>The samples of the pages on single topics.</summary>
public class PageSampleTests
{
    [Fact]
    public void Numerics()
    {
        var log = PortableMath.Log(2);         // 0.6931471805599453
        var e = PortableMath.Exp(1);           // 2.718281828459045
        var root = PortableMath.Pow(2, 0.5);   // 1.4142135623730951

        Assert.Equal((0.6931471805599453, 2.718281828459045, 1.4142135623730951), (log, e, root));
    }

    [Fact]
    public void Calendars()
    {
        CalendarSet calendars = CalendarSet.BuiltIn
            .WithClosures("NYSE", [new LocalDate(2027, 3, 10)]).OrThrow()
            .With(BusinessCalendar.Create("Desk", 2020, 2030, [new LocalDate(2027, 3, 11)]));

        BusinessCalendar joint = calendars.Find("NYSE and Desk").OrThrow();
        var isOpen = joint.IsOpen(new LocalDate(2027, 3, 10));   // false

        Assert.False(isOpen);
    }

    [Fact]
    public void Sweeps()
    {
        var stack = Catalog.BuiltIn.Load("gmab-7-5-decrement");
        var sweep = new Sweep(stack).Vary("target", "5%:10%:0.5%").Vary("fee", ["0%", "1%"]);
        var data = sweep.Sample();    // or sweep.Read(new DataFiles("downloads"))
        var best = sweep.Run(data).MaxBy(variant => variant.Statistics?.SharpeRatio)!;
        var history = stack.Set(best.Settings).Run(data).Main;

        Assert.Equal(("0%", history.Levels[^1].Level), (best.Settings[1].Value, best.Statistics.FinalLevel));
    }

    [Fact]
    public void Workbook()
    {
        using var scratch = new Scratch();
        var path = scratch["run"];
        Tool.Done("run", "uc-90-10", "--sample", "--start", "2024-01-02", "--end", "2024-04-30", "--out", path);

        var folder = RunFolder.Open(path);
        var kept = AuditWorkbook.Save(folder, new YearMonth(2024, 3));   // where an edited workbook went, if anywhere

        using var stream = new MemoryStream();
        AuditWorkbook.Write(folder.Run, stream);                         // any run, to any stream

        Assert.Null(kept);
        Assert.InRange(new FileInfo(scratch["run/workbook.xlsx"]).Length, 1, stream.Length - 1);
    }
}
