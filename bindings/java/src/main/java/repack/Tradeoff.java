package repack;

/** A row of {@link Result#tradeoff}: so many disks were found to fit with so many moves. */
public final class Tradeoff {
  private final int moves;
  private final int added;

  Tradeoff(int moves, int added) {
    this.moves = moves;
    this.added = added;
  }

  /** The number of given disks that move. */
  public int moves() {
    return moves;
  }

  /** The number of new disks. */
  public int added() {
    return added;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Tradeoff
        && moves == ((Tradeoff) other).moves && added == ((Tradeoff) other).added;
  }

  @Override
  public int hashCode() {
    return 31 * moves + added;
  }

  @Override
  public String toString() {
    return "Tradeoff[moves=" + moves + ", added=" + added + "]";
  }
}
