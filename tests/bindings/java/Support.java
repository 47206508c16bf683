import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import org.junit.function.ThrowingRunnable;
import repack.Disk;
import repack.ErrorCode;
import repack.Instance;
import repack.Options;
import repack.RepackException;

final class Support {
  /** A second disk fits once the first has moved. */
  static Instance blocked() {
    return new Instance(90, 40, 40).addDisks(new Disk(45, 20).withId("A1"));
  }

  /** Too large to prove, so that with {@link #endless} only a cancel ends the run. */
  static Instance open() {
    return new Instance(23.7, 17.3, 1);
  }

  static Options endless() {
    return new Options().noTimeLimit().threads(2);
  }

  static void assertRefused(ErrorCode code, String cause, ThrowingRunnable call) {
    RepackException refusal = assertThrows(RepackException.class, call);
    assertEquals(code, refusal.code());
    assertTrue(refusal.getMessage(), refusal.getMessage().contains(cause));
  }
}
