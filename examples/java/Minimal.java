import java.time.Duration;
import repack.Disk;
import repack.Instance;
import repack.Options;
import repack.Result;

/** Makes room for a second disk on a sheet whose only disk is in the way. */
public class Minimal {
  /** Prints the answer and the layout. */
  public static void main(String[] args) {
    try (Instance sheet = new Instance(90, 40, 40)) { // width, height, diameter
      sheet.addDisks(new Disk(45, 20).withId("A1"));
      Options options = new Options().add(1).moves(1).timeLimit(Duration.ofSeconds(5));
      try (Result result = sheet.solve(options)) {
        System.out.println(result.status() + ": added " + result.added() + ", moved " + result.moved());
        result.disks().forEach(System.out::println);
      }
    }
  }
}
