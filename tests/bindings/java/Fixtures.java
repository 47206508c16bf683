import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import repack.Disk;
import repack.DiskKind;
import repack.Instance;
import repack.Method;
import repack.Options;
import repack.RepackException;
import repack.Report;
import repack.Result;

/** The twin of fixtures.c: it must print the same bytes. */
final class Fixtures {
  private static final PrintStream OUT = new PrintStream(System.out, true, UTF_8);

  public static void main(String[] args) throws IOException {
    for (String line : Files.readAllLines(Path.of(args[0]))) {
      if (line.startsWith("#")) {
        continue;
      }
      String[] fields = line.split("\t");
      Map<String, String> settings = new HashMap<>();
      for (int i = 3; i < fields.length; i++) {
        settings.put(fields[i].split("=")[0], fields[i].split("=")[1]);
      }
      print("case", fields[0]);
      try (Instance instance = Instance.read(Path.of(fields[2]))) {
        act(fields[1], instance, settings);
      } catch (RepackException e) {
        print("error", e.code().label(), bracket(e.getMessage()));
      }
    }
  }

  private static void act(String action, Instance instance, Map<String, String> settings) {
    instance.warnings().forEach(warning -> print("warning", bracket(warning)));
    if (action.equals("check")) {
      Report report = instance.check();
      print("report", report.isValid() ? 1 : 0, report.freePlaces(), report.addedUpperBound(),
          bits(report.density()), bracket(report.fault()));
      return;
    }
    int count = Integer.parseInt(settings.getOrDefault("count", "0"));
    Options options = new Options().workLimit(200_000).noTimeLimit().threads(2);
    settings.forEach((key, value) -> set(options, key, value));
    try (Result result = action.equals("solve") ? instance.solve(options)
        : action.equals("fit_width") ? instance.fitWidth(count, options)
        : instance.fitDiameter(count, options)) {
      printResult(result);
    }
  }

  private static Options set(Options options, String key, String value) {
    switch (key) {
      case "count":
        return options;
      case "add":
        return options.add(Integer.parseInt(value));
      case "moves":
        return value.equals("all") ? options.movesAll() : options.moves(Integer.parseInt(value));
      case "minimize_moves":
        return options.minimizeMoves(!value.equals("0"));
      case "epsilon":
        return options.epsilon(Double.parseDouble(value));
      case "seed":
        return options.seed(Long.parseUnsignedLong(value));
      case "method":
        return options.method(Method.fromLabel(value));
      default:
        throw new IllegalArgumentException("unknown setting " + key);
    }
  }

  private static void printResult(Result result) {
    print("result", result.status().label(), result.stop().label(), result.added(), result.moved(),
        result.addedUpperBound(), result.movedLowerBound(), bits(result.width()), bits(result.height()),
        bits(result.diameter()), bits(result.tolerance()));
    print("proof", bracket(result.proof()));
    result.tradeoff().forEach(row -> print("tradeoff", row.moves(), row.added()));
    for (Disk disk : result.disks()) {
      String from = " from " + bits(disk.fromX()) + " " + bits(disk.fromY());
      print("disk", disk.kind().label(), bits(disk.x()), bits(disk.y()),
          bracket(disk.id()) + (disk.kind() == DiskKind.MOVED ? from : ""));
    }
  }

  private static String bits(double value) {
    return String.format("%016x", Double.doubleToRawLongBits(value));
  }

  private static String bracket(String text) {
    return "[" + text + "]";
  }

  private static void print(String first, Object... rest) {
    StringBuilder line = new StringBuilder(first);
    for (Object word : rest) {
      line.append(' ').append(word);
    }
    OUT.print(line.append('\n'));
  }
}
