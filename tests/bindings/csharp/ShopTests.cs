using System;
using System.IO;
using System.Linq;
using Repack;

/// <summary>Rows, steps, stalling, the other fits, and plans.</summary>
static class ShopTests {
  public static void RowsComeWithTheirSetOut() {
    Result result = new Instance(30, 10, 10).Solve(new Options { Rows = Names.ParseRowDirection("x") });
    SetOut setOut = result.SetOut;
    Assert.Items(new[] { setOut.X, setOut.Y, setOut.Angle, setOut.Step }, 5, 5, 0, 10);
    Assert.Items(setOut.Rows.SelectMany(row => new[] { row.Place, row.Offset, row.Count }), 0, 0, 3);
    Assert.Near(Math.PI / 4, result.Yield);
    Assert.Refused(ErrorCode.InvalidArgument, "moves",
                   () => Sheets.Blocked().Solve(new Options { Rows = RowDirection.Any, Moves = 1 }));
  }

  public static void AHostEditsDisksAndReusesItsSettings() {
    Instance sheet =
        Instance.ReadText("<svg viewBox='0 0 9 9'><rect width='9' height='9'/>" +
                              "<circle cx='2' cy='2' r='1'/><circle id='c7' cx='6' cy='2' r='1'/></svg>",
                          Format.Svg);
    Assert.Items(sheet.GetDiskEntities(), "", "c7");
    sheet.RemoveDisk(0);
    sheet.MoveDisk(0, 3, 4);
    Assert.Items(sheet.GetCenters(), 3, 4);
    Assert.Equal(2, new Options { Add = 2 }.Clone().Add);
    var reading = new ReadOptions { Layers = { ["a"] = LayerRole.Sheet } };
    reading.Clone().Layers.Clear();
    Assert.Equal(1, reading.Clone().Layers.Count);
    var control = new Control();
    control.Cancel();
    control.Reset();
    Assert.Equal(false, control.IsCancelled);
  }

  public static void UnitsAreConverted() {
    var sheet = new Instance(4, 8, 1) { Units = "ft" };
    sheet.ConvertUnits("mm");
    Assert.Items(new[] { sheet.Width, sheet.ParseLength("1-1/2in") }, 1219.2, 38.1);
    Assert.Equal("in", Library.UnitsOfLength("2 inches"));
  }

  public static void StepsAreInOrder() {
    Result result = Sheets.Blocked().Solve(Sheets.OneMore());
    Assert.Items(result.Steps.Select(step => $"{step.Action.ToName()} {step.Disk}"), "move 0", "add 1");
    Assert.Equal(null, result.SetOut);
  }

  public static void TheJobSheetHasTheStepsInWords() {
    Result result = Sheets.Blocked().Solve(Sheets.OneMore());
    Assert.Items(result.Instructions.Select(line => line.Split(' ')[0]), "slide", "add");
    Assert.Contains(result.Instructions[0].Substring(1), result.ToText(Format.Html));
    Assert.Equal(0, Sheets.Blocked().Solve(new Options()).Instructions.Count);
  }

  public static void ACertificateIsWrittenIfItWasAskedFor() {
    Result result = Sheets.Blocked().Solve(new Options { Add = 1, Certify = true });
    Assert.Contains("\"added_at_most\": 0", result.ToCertificateText());
    Sheets.InFolder(folder => {
      string file = Path.Combine(folder, "proof.json");
      result.WriteCertificateFile(file);
      Assert.Equal(result.ToCertificateText(), File.ReadAllText(file));
    });
    Result plain = Sheets.Blocked().Solve(new Options());
    Assert.Refused(ErrorCode.InvalidArgument, "no certificate", () => plain.ToCertificateText());
  }

  public static void ARunStalls() {
    Options options = Sheets.Endless();
    options.StallLimit = TimeSpan.FromMilliseconds(20);
    Result result = Sheets.Hard().Solve(options);
    Assert.Equal(Stop.Stalled, result.Stop);
    Assert.True(result.FoundAfter < result.Elapsed, "it was found before the end");
  }

  public static void FitFindsTheGapAndTheSize() {
    var brief = new Options { WorkLimit = 1000 };
    Instance sheet = Instance.ReadText("{\"width\": 10, \"height\": 10}", Format.Json,
                                       new ReadOptions { EmptySheet = true });
    sheet.Diameter = 2;
    Assert.Near(6, sheet.FitGap(4, brief).Gap);
    Assert.Near(6, sheet.FitSizeAsync(9, brief).Result.Height);
  }

  public static void APlanMovesOneDiskToSpareASheet() {
    var inventory = new Inventory();
    inventory.AddSheet(Sheets.Blocked(), "tray");
    inventory.AddStock(new Instance(80, 40, 40), "strip", cost: 2.5);
    Assert.Refused(ErrorCode.InvalidArgument, "cost", () => inventory.AddStock(Sheets.Hard(), "", cost: -1));
    var control = new Control();
    Assert.Equal(null, control.GetBestPlan());
    var running = inventory.PlanAsync(new Options { Add = 3, Moves = 1 }, control: control);
    inventory.Dispose();
    using (Plan plan = running.Result) {
      Assert.Equal(Status.Optimal, plan.Status);
      Assert.Items(new[] { plan.Added, plan.Moved, plan.Cost, plan.CostLowerBound, plan.SheetCount }, 3, 1,
                   2.5, 2.5, 2);
      Assert.Items(new[] { plan.GetSheetStock(0), plan.GetSheetStock(1), plan.GetSheet(1).Added }, null, 0,
                   2);
      Assert.Equal("strip", plan.GetSheetSource(1));
      Assert.Equal(2.5, plan.GetSheetCost(1));
      Assert.Contains(",2,strip", plan.ToText(Format.Csv));
      Assert.Equal(plan.ToText(Format.Html), Plan.ReadText(plan.ToText(Format.Json)).ToText(Format.Html));
      Assert.Equal(1, Result.ReadText(plan.GetSheet(0).ToText(Format.Json)).Moved);
      Assert.Refused(ErrorCode.IO, "missing", () => Plan.ReadFile("missing.json"));
      Assert.Refused(ErrorCode.IO, "missing", () => Result.ReadFile("missing.json"));
      Assert.Equal(2.5, control.GetBestPlan().Cost);
      var second = new ReadOptions { PlanSheet = 2 };
      Assert.Equal(80.0, Instance.ReadText(plan.ToText(Format.Json), Format.Json, second).Width);
    }
    Assert.Throws<ObjectDisposedException>(() => inventory.Plan(Sheets.OneMore()));
  }
}
