import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import repack.Disk;
import repack.Instance;
import repack.Options;
import repack.Result;

/** The measurements of bench/java/run. */
final class Bench {
  private static final int SIDE = 1000;

  /** Takes "rounds", "bulk", or "list" for the same as bulk through lists of disks. */
  public static void main(String[] args) throws IOException {
    if (args[0].equals("rounds")) {
      System.out.println("rounds " + residentAfter(10_000) + " " + residentAfter(90_000));
    } else {
      cross(args[0]);
    }
  }

  private static long residentAfter(int rounds) throws IOException {
    for (int i = 0; i < rounds; i++) {
      try (Instance sheet = new Instance(2, 1, 1).addDisks(new Disk(0.5, 0.5).withId("A1"));
          Result result = sheet.solve(new Options().add(1).threads(1))) {
        require(result.disks().size() == 2, "a round added no disk");
      }
    }
    String status = Files.readString(Path.of("/proc/self/status"));
    return Long.parseLong(status.replaceFirst("(?s).*VmRSS:\\s*(\\d+).*", "$1"));
  }

  private static void cross(String mode) {
    boolean asList = mode.equals("list");
    double[] centers = new double[2 * SIDE * SIDE];
    List<Disk> disks = new ArrayList<>();
    for (int i = 0; i < SIDE * SIDE; i++) {
      centers[2 * i] = i % SIDE + 0.5;
      centers[2 * i + 1] = i / SIDE + 0.5;
      if (asList) {
        disks.add(new Disk(centers[2 * i], centers[2 * i + 1]));
      }
    }
    try (Instance sheet = new Instance(SIDE, SIDE, 1)) {
      long start = System.nanoTime();
      Instance filled = asList ? sheet.addDisks(disks) : sheet.addDisks(centers);
      double in = (System.nanoTime() - start) / 1e9;
      try (Result result = filled.solve(new Options().add(0).timeLimit(Duration.ZERO))) {
        start = System.nanoTime();
        boolean same = asList ? result.disks().equals(disks) : Arrays.equals(result.centers(), centers);
        double out = (System.nanoTime() - start) / 1e9;
        require(same, "the disks changed on the way");
        System.out.printf(Locale.ROOT, "%s %.4f %.4f%n", mode, in, out);
      }
    }
  }

  private static void require(boolean condition, String failure) {
    if (!condition) {
      throw new AssertionError(failure);
    }
  }
}
