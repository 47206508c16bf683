import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import org.junit.Test;
import repack.Action;
import repack.Control;
import repack.ErrorCode;
import repack.Format;
import repack.Instance;
import repack.Inventory;
import repack.Options;
import repack.Plan;
import repack.ReadOptions;
import repack.Result;
import repack.Row;
import repack.Rows;
import repack.SetOut;
import repack.Status;
import repack.Step;
import repack.Stop;

/** Rows, steps, stalling, the other fits, and plans. */
public class ShopTest {
  @Test
  public void rowsComeWithTheirSetOut() {
    Result result = new Instance(30, 10, 10).solve(new Options().rows(Rows.fromLabel("x")));
    SetOut setOut = result.setOut().orElseThrow();
    assertEquals(
        List.of(5.0, 5.0, 0.0, 10.0), List.of(setOut.x(), setOut.y(), setOut.angle(), setOut.step()));
    Row row = setOut.rows().get(0);
    assertEquals(List.of(0.0, 0.0, 3), List.of(row.place(), row.offset(), row.count()));
    assertEquals(Math.PI / 4, result.areaYield(), 1e-12);
    Support.assertRefused(ErrorCode.INVALID_ARGUMENT, "moves",
        () -> Support.blocked().solve(new Options().rows(Rows.ANY).moves(1)));
  }

  @Test
  public void aHostEditsDisksAndReusesItsSettings() {
    Instance sheet = Instance.readText("<svg viewBox='0 0 9 9'><rect width='9' height='9'/>"
            + "<circle cx='2' cy='2' r='1'/><circle id='c7' cx='6' cy='2' r='1'/></svg>",
        Format.SVG, new ReadOptions());
    assertEquals(List.of("", "c7"), sheet.diskEntities());
    assertEquals(3, sheet.removeDisk(0).moveDisk(0, 3, 4).disks().get(0).x(), 0);
    Options options = new Options(new Options().add(2).minimizeMoves(true));
    assertEquals(List.of(2, -1, true),
        List.of(options.getAdd(), options.getMoves(), options.isMinimizeMoves()));
    assertEquals("1,2", new ReadOptions(new ReadOptions().sheetAt(1, 2)).setting("sheet_at"));
    Control control = new Control();
    control.cancel();
    control.reset();
    assertFalse(control.isCancelled());
  }

  @Test
  public void unitsAreConverted() {
    Instance sheet = new Instance(4, 8, 1).setUnits("ft").convertUnits("mm");
    assertEquals(List.of(1219.2, 38.1), List.of(sheet.width(), sheet.parseLength("1-1/2in")));
    assertEquals("in", repack.Repack.unitsOfLength("2 inches"));
  }

  @Test
  public void stepsAreInOrder() {
    Result result = Support.blocked().solve(new Options().add(1).moves(1));
    List<Step> steps = result.steps();
    assertEquals(List.of(Action.MOVE, 0, Action.ADD, 1),
        List.of(steps.get(0).action(), steps.get(0).disk(), steps.get(1).action(), steps.get(1).disk()));
    assertEquals(steps, result.steps());
    assertFalse(result.setOut().isPresent());
  }

  @Test
  public void theJobSheetHasTheStepsInWords() {
    Result result = Support.blocked().solve(new Options().add(1).moves(1));
    List<String> lines = result.instructions();
    assertEquals(2, lines.size());
    assertTrue(lines.get(0).startsWith("slide ") && lines.get(1).startsWith("add +1 at ("));
    assertTrue(result.toText(repack.Format.HTML).contains(lines.get(0).substring(1)));
    assertEquals(List.of(), Support.blocked().solve(new Options()).instructions());
  }

  @Test
  public void aRunStalls() {
    Result result = Support.open().solve(Support.endless().stallLimit(Duration.ofMillis(20)));
    assertEquals(Stop.STALLED, result.stop());
    assertTrue(result.foundAfter().compareTo(result.elapsed()) < 0);
  }

  @Test
  public void fitFindsTheGapAndTheSize() {
    Options brief = new Options().workLimit(1000);
    Instance sheet =
        Instance.readText("{\"width\": 10, \"height\": 10}", Format.JSON, new ReadOptions().emptySheet(true))
            .setDiameter(2);
    assertEquals(6, sheet.fitGap(4, brief).gap(), 1e-9);
    assertEquals(6, sheet.fitSize(9, brief).height(), 1e-9);
  }

  @Test
  public void aPlanMovesOneDiskToSpareASheet() {
    Inventory inventory = new Inventory().addSheet(Support.blocked(), "tray");
    inventory.addStock(new Instance(80, 40, 40), "strip", 2.5, Inventory.UNLIMITED);
    Support.assertRefused(
        ErrorCode.INVALID_ARGUMENT, "cost", () -> inventory.addStock(Support.open(), "", -2, 1));
    Control control = new Control();
    assertFalse(control.bestPlan().isPresent());
    try (Plan plan = inventory.plan(new Options().add(3).moves(1), control)) {
      inventory.close();
      assertEquals(List.of(Status.OPTIMAL, Stop.PROVED, 3, 1, 2.5, 2.5, 2),
          List.of(plan.status(), plan.stop(), plan.added(), plan.moved(), plan.cost(), plan.costLowerBound(),
              plan.sheetCount()));
      assertEquals(List.of("strip", OptionalInt.of(0), 2.5, 2),
          List.of(plan.sheetSource(1), plan.sheetStock(1), plan.sheetCost(1), plan.sheet(1).added()));
      assertEquals(OptionalInt.empty(), plan.sheetStock(0));
      assertTrue(plan.toText(Format.CSV).contains(",2,strip"));
      assertEquals(plan.toText(Format.HTML), Plan.readText(plan.toText(Format.JSON)).toText(Format.HTML));
      assertEquals(plan.sheet(0).steps(), Result.readText(plan.sheet(0).toText(Format.JSON)).steps());
      Support.assertRefused(ErrorCode.IO, "missing", () -> Plan.read(Path.of("missing.json")));
      Support.assertRefused(ErrorCode.IO, "missing", () -> Result.read(Path.of("missing.json")));
      assertEquals(2.5, control.bestPlan().orElseThrow().cost(), 0);
      ReadOptions second = new ReadOptions().planSheet(2);
      assertEquals(80, Instance.readText(plan.toText(Format.JSON), Format.JSON, second).width(), 0);
    }
    assertThrows(IllegalStateException.class, () -> inventory.plan(new Options().add(1)));
  }
}
