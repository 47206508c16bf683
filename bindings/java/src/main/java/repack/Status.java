package repack;

/** The answer to a question. */
public enum Status {
  /** Proven: no layout adds more, or when minimising moves, none moves fewer. */
  OPTIMAL,
  /** The layout does what was asked. A better one may exist. */
  FEASIBLE,
  /** Proven: the disks cannot be added within the move budget. */
  INFEASIBLE,
  /** Neither a layout nor a proof was found. */
  UNKNOWN;

  /** Its name in files and on the command line, such as "optimal". */
  public String label() {
    return Raw.status_name(ordinal());
  }
}
