import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import repack.DecimalMark;
import repack.Disk;
import repack.ErrorCode;
import repack.Format;
import repack.Instance;
import repack.LayerRole;
import repack.Options;
import repack.ReadOptions;
import repack.Result;

/** Drawings and tables, as files, bytes and text. The fixtures compare each read option with C's. */
public class FormatsTest {
  private static final Path FILES = Path.of("tests/bindings");

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void aCertificateIsWrittenIfItWasAskedFor() throws IOException {
    Result result = Support.blocked().solve(new Options().add(1).certify(true));
    Path file = folder.getRoot().toPath().resolve("proof.json");
    result.writeCertificate(file);
    assertEquals(result.toCertificateText(), Files.readString(file));
    assertTrue(result.toCertificateText().contains("\"added_at_most\": 0"));
    Result plain = Support.blocked().solve(new Options());
    Support.assertRefused(ErrorCode.INVALID_ARGUMENT, "no certificate", plain::toCertificateText);
  }

  private static ReadOptions table() {
    return new ReadOptions().size(90, 40).diameter(40);
  }

  @Test
  public void aBinaryDrawingReadsLikeItsText() throws IOException {
    ReadOptions options =
        new ReadOptions().addLayer("PINNED", LayerRole.LOCKED).addLayer("SKETCH", LayerRole.LOCKED);
    byte[] bytes = Files.readAllBytes(FILES.resolve("remnant-binary.dxf"));
    String drawing = Files.readString(FILES.resolve("remnant.dxf"));
    try (Instance binary = Instance.read(bytes, Format.AUTO, options);
        Instance text = Instance.readText(drawing, Format.DXF, options)) {
      assertEquals(text.toText(Format.JSON), binary.toText(Format.JSON));
      assertEquals(2, binary.disks().stream().filter(Disk::isLocked).count());
      assertEquals(4, binary.keepOuts().get(0).radius(), 0);
      assertTrue(binary.notes(), binary.notes().contains("diameter 20"));
    }
  }

  @Test
  public void tablesKeepIdsAndLocks() {
    List<Disk> disks =
        List.of(new Disk(20, 20).withId("=1+1"), new Disk(60.1, 20).withId("盘🥫").withLocked(true));
    try (Instance sheet = new Instance(90, 40, 40).addDisks(disks)) {
      for (Format format : List.of(Format.CSV, Format.TSV)) {
        Path path = folder.getRoot().toPath().resolve("ä." + format.label());
        sheet.write(path);
        assertTrue(sheet.toText(format).startsWith("id"));
        assertEquals(disks, Instance.read(path, Format.AUTO, table()).disks());
        assertEquals(disks, Instance.readText(sheet.toText(format), format, table()).disks());
      }
    }
  }

  @Test
  public void aDrawingKeepsTheShape() {
    try (Instance sheet = Support.blocked().addKeepOutCircle(5, 5, 2).addKeepOutPolygon(80, 1, 89, 1, 89, 9);
        Instance back = Instance.readText(sheet.toText(Format.DXF), Format.AUTO)) {
      assertEquals(sheet.keepOuts(), back.keepOuts());
      assertArrayEquals(sheet.centers(), back.centers(), 0);
    }
  }

  @Test
  public void aCutHasTheNewDisksAtTrueScale() throws IOException {
    Path path = folder.getRoot().toPath().resolve("ä.dxf");
    try (Instance sheet = new Instance(8, 4, 4).setUnits("cm").addDisks(new Disk(2, 2));
        Result result = sheet.solve()) {
      String[] parts = result.toCutText(Format.SVG).split("<circle");
      assertEquals(2, parts.length);
      assertTrue(parts[0].contains("width=\"80.0mm\"") && parts[1].contains(" r=\"20.0\""));
      assertEquals("The cut is in mm, converted from cm.", result.cutNotes(Format.SVG));
      assertEquals("", result.cutWarning());
      result.writeCut(path);
      assertTrue(Files.readString(path).contains("AC1009"));
      result.writeCut(path, Format.SVG);
      assertEquals(result.toCutText(Format.SVG), Files.readString(path));
      Support.assertRefused(ErrorCode.INVALID_ARGUMENT, "svg or dxf", () -> result.toCutText(Format.CSV));
    }
  }

  @Test
  public void joinClosesAnOutline() {
    Path path = FILES.resolve("open-corner.dxf");
    Support.assertRefused(ErrorCode.PARSE, "the join option",
        () -> Instance.read(path, Format.AUTO, new ReadOptions().diameter(10)));
    try (Instance sheet = Instance.read(path, Format.AUTO, new ReadOptions().diameter(10).join(1))) {
      assertEquals(100, sheet.width(), 0);
    }
  }

  @Test
  public void bytesMayBeInAnyEncoding() throws IOException {
    String text = "id;x;y\nДиск;20,125;20\n";
    List<Disk> disks = List.of(new Disk(20.125, 20).withId("Диск"));
    ReadOptions options = table().encoding("windows-1251").decimalMark(DecimalMark.COMMA);
    assertEquals(disks, Instance.read(text.getBytes("windows-1251"), Format.CSV, options).disks());
    assertEquals(disks, Instance.read(text.getBytes(UTF_16), Format.CSV, options).disks());
    assertEquals(disks, Instance.readText(text, Format.CSV, options).disks());
  }

  @Test
  public void theLaterSheetHolds() {
    assertTrue(Instance.readText("{}", Format.JSON, table().roundSheet(50)).isRound());
    assertFalse(Instance.readText("{}", Format.JSON, table().roundSheet(50).size(50, 50)).isRound());
  }

  @Test
  public void aBadOptionIsRefusedAtOnceAndChangesNothing() {
    ReadOptions options = table();
    ErrorCode invalid = ErrorCode.INVALID_ARGUMENT;
    Support.assertRefused(invalid, "diameter", () -> options.roundSheet(0));
    Support.assertRefused(invalid, "origin", () -> options.origin(Double.NaN, 0));
    Support.assertRefused(invalid, "finite", () -> options.sheetAt(0, Double.NaN));
    Support.assertRefused(invalid, "arc_error", () -> options.arcError(-1));
    Support.assertRefused(invalid, "join", () -> options.join(-1));
    Support.assertRefused(invalid, "empty", () -> options.addLayer("", LayerRole.SHEET));
    Support.assertRefused(invalid, "NUL", () -> options.addLayer("a\0b", LayerRole.SHEET));
    Support.assertRefused(invalid, "surrogate", () -> options.units("\ud800"));
    try (Instance sheet = Instance.readText("{}", Format.JSON, options)) {
      assertEquals(90, sheet.width(), 0);
      assertEquals(List.of(), sheet.warnings());
    }
  }

  @Test
  public void whatCannotBeReadOrWrittenIsNamed() {
    ErrorCode invalid = ErrorCode.INVALID_ARGUMENT;
    Support.assertRefused(invalid, "dwg", () -> Format.fromLabel("dwg"));
    Support.assertRefused(invalid, "surrogate", () -> Instance.readText("\ud800", Format.CSV));
    Support.assertRefused(invalid, "ackomania", () -> Support.blocked().toBytes(Format.PACKOMANIA));
    Support.assertRefused(invalid, "klingon",
        () -> Instance.read(FILES.resolve("windows-1251.csv"), Format.AUTO, table().encoding("klingon")));
  }
}
