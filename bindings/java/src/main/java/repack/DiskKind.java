package repack;

/** What a result does with a disk. */
public enum DiskKind {
  /** Given, and where it was. */
  KEPT,
  /** Given and locked, so where it was. */
  LOCKED,
  /** Given, and now elsewhere. */
  MOVED,
  /** New. */
  ADDED;

  /** Its name in the C API, such as "moved". */
  public String label() {
    return Raw.disk_kind_name(ordinal());
  }
}
