package repack;

import java.util.Objects;

/** One disk of an {@link Instance} or a {@link Result}. It is a value, and never changes. */
public final class Disk {
  private final double x;
  private final double y;
  private final String id;
  private final DiskKind kind;
  private final double fromX;
  private final double fromY;

  /** Makes a disk with this centre, no id and no lock. */
  public Disk(double x, double y) {
    this(x, y, "", DiskKind.KEPT, x, y);
  }

  Disk(double x, double y, String id, DiskKind kind, double fromX, double fromY) {
    this.x = x;
    this.y = y;
    this.id = id;
    this.kind = kind;
    this.fromX = fromX;
    this.fromY = fromY;
  }

  /** This disk with a name, for messages, results and files. An empty id is none. Ids need not differ. */
  public Disk withId(String id) {
    Text.check(id, "id");
    return new Disk(x, y, id, kind, fromX, fromY);
  }

  /** A given disk with this centre and id: {@link DiskKind#LOCKED}, or else {@link DiskKind#KEPT}. */
  public Disk withLocked(boolean locked) {
    return new Disk(x, y, id, locked ? DiskKind.LOCKED : DiskKind.KEPT, x, y);
  }

  /** The x of its centre. */
  public double x() {
    return x;
  }

  /** The y of its centre. */
  public double y() {
    return y;
  }

  /** Its name; empty if it has none. */
  public String id() {
    return id;
  }

  /** Whether it may never move. */
  public boolean isLocked() {
    return kind == DiskKind.LOCKED;
  }

  /** What a result did with it. A disk of an instance is kept or locked. */
  public DiskKind kind() {
    return kind;
  }

  /** Its old x if it moved, and else {@link #x}. */
  public double fromX() {
    return fromX;
  }

  /** Its old y if it moved, and else {@link #y}. */
  public double fromY() {
    return fromY;
  }

  @Override
  public boolean equals(Object other) {
    if (!(other instanceof Disk)) {
      return false;
    }
    Disk that = (Disk) other;
    return Double.compare(x, that.x) == 0 && Double.compare(y, that.y) == 0
        && Double.compare(fromX, that.fromX) == 0 && Double.compare(fromY, that.fromY) == 0
        && id.equals(that.id) && kind == that.kind;
  }

  @Override
  public int hashCode() {
    return Objects.hash(x, y, id, kind, fromX, fromY);
  }

  @Override
  public String toString() {
    return "Disk[" + (id.isEmpty() ? "" : id + " ") + kind + " (" + x + ", " + y + ")"
        + (kind == DiskKind.MOVED ? " from (" + fromX + ", " + fromY + ")]" : "]");
  }
}
