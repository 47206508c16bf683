package repack;

import java.time.Duration;

/** The figures of a run at one moment. It never changes. */
public final class Progress {
  private final double[] seconds = new double[1];
  private final double[] fraction = new double[1];
  private final long[] added = new long[1];
  private final long[] moved = new long[1];
  private final long[] addedUpperBound = new long[1];
  private final long[] movedLowerBound = new long[1];

  Progress(long control) {
    Raw.control_progress(control, seconds, fraction, added, moved, addedUpperBound, movedLowerBound);
  }

  /** How long the run has taken. */
  public Duration elapsed() {
    return Out.duration(seconds[0]);
  }

  /** The part of the time or work limit that is spent, from 0 to 1. */
  public double fraction() {
    return fraction[0];
  }

  /** The number of new disks in the best layout so far. */
  public int added() {
    return Math.toIntExact(added[0]);
  }

  /** The number of given disks that it moves. */
  public int moved() {
    return Math.toIntExact(moved[0]);
  }

  /** As {@link Result#addedUpperBound}. */
  public int addedUpperBound() {
    return Math.toIntExact(addedUpperBound[0]);
  }

  /** As {@link Result#movedLowerBound}. */
  public int movedLowerBound() {
    return Math.toIntExact(movedLowerBound[0]);
  }

  @Override
  public String toString() {
    return "Progress[added=" + added() + ", moved=" + moved() + ", elapsed=" + elapsed() + "]";
  }
}
