package repack;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;

/**
 * A sheet and the disks on it.
 *
 * <p>A setter checks its own value and returns this instance. Whether the values agree is checked when the
 * instance is solved, checked or written, so they may be set in any order. Those calls work on the instance
 * as it was when they began: it may be changed, closed or solved again meanwhile.
 */
public final class Instance extends GeneratedInstance implements AutoCloseable {
  private final Handle handle;

  /** Gives each C call exclusive access to the instance. Long calls work on a copy, outside the lock. */
  private final Object lock = new Object();

  /** Makes an empty sheet for disks of this diameter by default. Its gap, margin and origin are 0. */
  public Instance(double width, double height, double diameter) {
    this(out -> Raw.instance_new(width, height, diameter, out));
  }

  Instance(Consumer<long[]> maker) {
    handle = Handle.make("Instance", Raw::instance_free, maker);
  }

  /** Reads an instance, or a result as an instance, by the file's ending or else its content. */
  public static Instance read(Path path) {
    return read(path, Format.AUTO, new ReadOptions());
  }

  /** Reads an instance, or a result as an instance, from a file. */
  public static Instance read(Path path, Format format, ReadOptions options) {
    try (Handle overrides = Objects.requireNonNull(options, "options").toHandle()) {
      return overrides.call(
          p -> new Instance(out -> Raw.instance_read_file(Text.of(path), Format.value(format), p, out)));
    }
  }

  /** Reads the bytes of a file, in any encoding. {@link Format#AUTO} goes by the content. */
  public static Instance read(byte[] data, Format format) {
    return read(data, format, new ReadOptions());
  }

  /** Like {@link #read(byte[], Format)}, with options. */
  public static Instance read(byte[] data, Format format, ReadOptions options) {
    Objects.requireNonNull(data, "data");
    try (Handle overrides = Objects.requireNonNull(options, "options").toHandle()) {
      return overrides.call(p
          -> new Instance(out -> Raw.instance_read_buffer(data, data.length, Format.value(format), p, out)));
    }
  }

  /** Reads the text of a file. A binary DXF has none: pass its bytes to {@link #read(byte[], Format)}. */
  public static Instance readText(String text, Format format) {
    return readText(text, format, new ReadOptions());
  }

  /** Like {@link #readText(String, Format)}, with options. */
  public static Instance readText(String text, Format format, ReadOptions options) {
    return read(Text.toFile(text), format, options);
  }

  /** Makes an independent copy, in constant time. */
  public Instance copy() {
    return get(p -> new Instance(out -> Raw.instance_clone(p, out)));
  }

  /** The stated tolerance; empty if the library chooses it. */
  public OptionalDouble tolerance() {
    int[] stated = new int[1];
    double value = get(p -> Out.real(p, (instance, out) -> Raw.instance_tolerance(instance, stated, out)));
    return stated[0] != 0 ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /**
   * The corners of the outline's polygon, which lies inside any arcs: x0, y0, x1, y1, and so on. Empty if
   * there is no outline. To copy an outline with its arcs, use {@link #boundary}.
   */
  public double[] outline() {
    return get(p -> {
      double[] corners = new double[2 * Out.count(p, Raw::instance_outline_corner_count)];
      Raw.instance_outline(p, corners, corners.length / 2);
      return corners;
    });
  }

  /**
   * Narrows the sheet to the part of its rectangle within the polygon x0, y0, x1, y1, and so on. That may be
   * convex or not, and run either way round. One that crosses itself is refused, with the place.
   * Spikes of no width are dropped, and {@link #notes} says so.
   */
  public Instance setOutline(double... corners) {
    return set(p -> Raw.instance_set_outline(p, corners, Counts.points(corners, "corners")));
  }

  /** Like {@link #setOutlineWithArcs(double[], double[], double)}, with the default arc error. */
  public Instance setOutlineWithArcs(double[] corners, double[] bulges) {
    return setOutlineWithArcs(corners, bulges, 0);
  }

  /**
   * Sets an outline whose edges may be arcs. {@code bulges[i]} shapes the edge that leaves corner i, as in
   * DXF: it is the tangent of a quarter of the arc's angle, positive counterclockwise, so 0 is straight and 1
   * is half a circle. Layouts and proofs hold for the true arcs. {@code arcError} only says how near to them
   * the polygon of {@link #outline} lies; 0 stands for 1e-4 times the diameter.
   */
  public Instance setOutlineWithArcs(double[] corners, double[] bulges, double arcError) {
    int count = Counts.arcs(corners, bulges);
    return set(p -> Raw.instance_set_outline_with_arcs(p, corners, bulges, count, arcError));
  }

  /** The outline with its arcs as arcs. Empty if there is none. */
  public Optional<Boundary> boundary() {
    return Optional.ofNullable(get(Boundary::ofOutline));
  }

  /** Sets the outline to a boundary of this or another instance. */
  public Instance setBoundary(Boundary boundary) {
    double[] bulges = Objects.requireNonNull(boundary, "boundary").bulges();
    return set(p
        -> Raw.instance_set_boundary(
            p, boundary.corners(), bulges, bulges.length, boundary.arcError(), boundary.curveError()));
  }

  /** Removes the outline. */
  public Instance clearOutline() {
    return setOutline();
  }

  /** Appends a keep-out of this or another instance, with its arcs. */
  public Instance addKeepOut(KeepOut keepOut) {
    return Objects.requireNonNull(keepOut, "keepOut").isCircle()
        ? addKeepOutCircle(keepOut.x(), keepOut.y(), keepOut.radius())
        : addKeepOutBoundary(keepOut.boundary().orElseThrow());
  }

  /** Appends a round keep-out, of radius 0 or more. Disks stay the gap away from it. */
  public Instance addKeepOutCircle(double x, double y, double radius) {
    return addKeepOutCircles(new double[] {x, y, radius});
  }

  /** Appends round keep-outs from x0, y0, radius0, x1, and so on: all of them, or none. */
  public Instance addKeepOutCircles(double[] circles) {
    return set(p -> Raw.instance_add_keep_out_circles(p, circles, Counts.circles(circles)));
  }

  /** Appends one keep-out: a polygon, given as for {@link #setOutline}. */
  public Instance addKeepOutPolygon(double... corners) {
    return set(p -> Raw.instance_add_keep_out_polygon(p, corners, Counts.points(corners, "corners")));
  }

  /** Like {@link #addKeepOutWithArcs(double[], double[], double)}, with the default arc error. */
  public Instance addKeepOutWithArcs(double[] corners, double[] bulges) {
    return addKeepOutWithArcs(corners, bulges, 0);
  }

  /** Appends one keep-out, given as for {@link #setOutlineWithArcs(double[], double[], double)}. */
  public Instance addKeepOutWithArcs(double[] corners, double[] bulges, double arcError) {
    int count = Counts.arcs(corners, bulges);
    return set(p -> Raw.instance_add_keep_out_with_arcs(p, corners, bulges, count, arcError));
  }

  /** Appends one keep-out: a boundary of this or another instance. */
  public Instance addKeepOutBoundary(Boundary boundary) {
    double[] bulges = Objects.requireNonNull(boundary, "boundary").bulges();
    return set(p
        -> Raw.instance_add_keep_out_boundary(
            p, boundary.corners(), bulges, bulges.length, boundary.arcError(), boundary.curveError()));
  }

  /** All keep-outs in the order of adding, in an unmodifiable list. Each call copies them. */
  public List<KeepOut> keepOuts() {
    return onCopy(KeepOut::allOf);
  }

  /** Appends disks, with their locks, ids, diameters and names. */
  public Instance addDisks(Disk... disks) {
    return addDisks(Arrays.asList(Objects.requireNonNull(disks, "disks")));
  }

  /** Appends disks, with their locks, ids, diameters and names. */
  public Instance addDisks(Collection<Disk> disks) {
    Disk[] given = Objects.requireNonNull(disks, "disks").toArray(new Disk[0]);
    double[] centers = new double[2 * given.length];
    boolean[] locked = new boolean[given.length];
    double[] diameters = new double[given.length];
    for (int i = 0; i < given.length; i++) {
      centers[2 * i] = Objects.requireNonNull(given[i], "disks holds a null").x();
      centers[2 * i + 1] = given[i].y();
      locked[i] = given[i].isLocked();
      diameters[i] = given[i].diameter().orElse(0);
    }
    byte[] ids = Text.joinIds(given, Disk::id);
    byte[] names = Text.joinIds(given, Disk::name);
    return set(p -> {
      int first = diskCount();
      addDisks(centers, locked);
      // Without ids, the bytes are one zero for each disk.
      if (ids.length > given.length) {
        Raw.instance_set_disk_ids(p, first, ids, ids.length);
      }
      if (names.length > given.length) {
        Raw.instance_set_disk_names(p, first, names, names.length);
      }
      if (Arrays.stream(diameters).anyMatch(diameter -> diameter != 0)) {
        Raw.instance_set_disk_diameters(p, first, diameters, diameters.length);
      }
    });
  }

  /** Appends unlocked disks at x0, y0, x1, y1, and so on. */
  public Instance addDisks(double[] centers) {
    return set(p -> Raw.instance_add_disks(p, centers, null, Counts.points(centers, "centers")));
  }

  /** Appends disks at x0, y0, x1, y1, and so on, with a flag for each: is it locked? */
  public Instance addDisks(double[] centers, boolean[] locked) {
    int count = Counts.points(centers, "centers");
    if (Objects.requireNonNull(locked, "locked").length != count) {
      throw RepackException.invalid("locked has " + locked.length + " flags for " + count + " disks");
    }
    return set(p -> Raw.instance_add_disks(p, centers, locked, count));
  }

  /** All disks, in an unmodifiable list. Each call copies them. */
  public List<Disk> disks() {
    return get(p -> {
      double[] centers = centers();
      boolean[] locked = new boolean[centers.length / 2];
      Raw.instance_disk_locks(p, locked, locked.length);
      String[] ids = Text.splitIds(Out.buffer(p, Raw::instance_disk_ids));
      String[] names = Text.splitIds(Out.buffer(p, Raw::instance_disk_names));
      double[] diameters = diameters();
      double usual = diameter();
      List<Disk> disks = new ArrayList<>(locked.length);
      for (int i = 0; i < locked.length; i++) {
        double x = centers[2 * i];
        double y = centers[2 * i + 1];
        DiskKind kind = locked[i] ? DiskKind.LOCKED : DiskKind.KEPT;
        disks.add(new Disk(x, y, ids[i], kind, x, y, diameters[i] == usual ? 0 : diameters[i], names[i]));
      }
      return Collections.unmodifiableList(disks);
    });
  }

  /** The DXF handle or SVG id of the entity that each disk was read from; empty where there is none. */
  public List<String> diskEntities() {
    List<String> entities = List.of(Text.splitIds(get(p -> Out.buffer(p, Raw::instance_disk_entities))));
    return entities.subList(0, entities.size() - 1); // The zero after the last leaves an empty item.
  }

  /** The centres of all disks: x0, y0, x1, y1, and so on. */
  public double[] centers() {
    return get(p -> {
      double[] centers = new double[2 * diskCount()];
      Raw.instance_disks(p, centers, centers.length / 2);
      return centers;
    });
  }

  /** The diameter of each disk: its own, or else the instance's. */
  public double[] diameters() {
    return get(p -> {
      double[] diameters = new double[diskCount()];
      Raw.instance_disk_diameters(p, diameters, diameters.length);
      return diameters;
    });
  }

  /** The warnings that reading the instance gave. */
  public List<String> warnings() {
    return get(p -> Out.texts(p, Raw::instance_warning_count, Raw::instance_warning));
  }

  /** Adds as many disks as it can with no move, in at most 10 seconds. */
  public Result solve() {
    return solve(new Options());
  }

  /**
   * Answers the question of the options. A run that meets a limit returns the best layout that it found.
   *
   * <p>So does a run whose thread is interrupted, with {@link Stop#CANCELLED}. The thread stays interrupted.
   */
  public Result solve(Options options) {
    return run(Raw::solve, options);
  }

  /** Like {@link #solve(Options)}, with a control to cancel and watch the run. */
  public Result solve(Options options, Control control) {
    return run(Raw::solve, options, control);
  }

  /**
   * Looks for the largest diameter at which {@code count} disks fit this sheet, with its shape, gap and
   * margin. {@link Result#diameter} gives the answer. The instance's own diameter is ignored, and it must
   * have no disks and state no tolerance.
   */
  public Result fitDiameter(int count) {
    return fitDiameter(count, new Options());
  }

  /** Like {@link #fitDiameter(int)}. Only the limits, the threads, the seed and the listener may be set. */
  public Result fitDiameter(int count, Options options) {
    return run((p, run, out) -> Raw.fit_diameter(p, count, run, out), options);
  }

  /** Like {@link #fitDiameter(int, Options)}, with a control. A cancelled run still places all disks. */
  public Result fitDiameter(int count, Options options, Control control) {
    return run((p, run, out) -> Raw.fit_diameter(p, count, run, out), options, control);
  }

  /**
   * Like {@link #fitDiameter(int)}, but looks for the least width at this height and diameter.
   * {@link Result#width} gives the answer. The instance's own width is ignored, and its sheet must be a
   * plain rectangle.
   */
  public Result fitWidth(int count) {
    return fitWidth(count, new Options());
  }

  /** Like {@link #fitWidth(int)}. Only the limits, the threads, the seed and the listener may be set. */
  public Result fitWidth(int count, Options options) {
    return run((p, run, out) -> Raw.fit_width(p, count, run, out), options);
  }

  /** Like {@link #fitWidth(int, Options)}, with a control. A cancelled run still places all disks. */
  public Result fitWidth(int count, Options options, Control control) {
    return run((p, run, out) -> Raw.fit_width(p, count, run, out), options, control);
  }

  /**
   * Like {@link #fitDiameter(int)}, but looks for the widest gap between 2 or more disks of this diameter.
   * {@link Result#gap} gives the answer.
   */
  public Result fitGap(int count) {
    return fitGap(count, new Options());
  }

  /** Like {@link #fitGap(int)}. Only the limits, the threads, the seed and the listener may be set. */
  public Result fitGap(int count, Options options) {
    return run((p, run, out) -> Raw.fit_gap(p, count, run, out), options);
  }

  /** Like {@link #fitGap(int, Options)}, with a control. A cancelled run still places all disks. */
  public Result fitGap(int count, Options options, Control control) {
    return run((p, run, out) -> Raw.fit_gap(p, count, run, out), options, control);
  }

  /**
   * Like {@link #fitDiameter(int)}, but looks for the smallest sheet of this shape: round, or a rectangle
   * with sides in this ratio. {@link Result#width} and {@link Result#height} give the answer.
   */
  public Result fitSize(int count) {
    return fitSize(count, new Options());
  }

  /** Like {@link #fitSize(int)}. Only the limits, the threads, the seed and the listener may be set. */
  public Result fitSize(int count, Options options) {
    return run((p, run, out) -> Raw.fit_size(p, count, run, out), options);
  }

  /** Like {@link #fitSize(int, Options)}, with a control. A cancelled run still places all disks. */
  public Result fitSize(int count, Options options, Control control) {
    return run((p, run, out) -> Raw.fit_size(p, count, run, out), options, control);
  }

  /** Judges the layout as it stands. Disks that overlap or leave the sheet are reported, not thrown. */
  public Report check() {
    return onCopy(p -> {
      try (Handle report = Handle.make("Report", Raw::report_free, out -> Raw.check(p, out))) {
        return report.call(Report::new);
      }
    });
  }

  /** Writes a file, whole or not at all, in the format of its ending. */
  public void write(Path path) {
    write(path, Format.AUTO);
  }

  /** Writes a file, whole or not at all. */
  public void write(Path path, Format format) {
    try (Instance copy = copy()) {
      copy.handle.run(p -> Raw.instance_write_file(p, Text.of(path), Format.value(format)));
    }
  }

  /** The bytes of such a file. The format cannot be {@link Format#AUTO}. */
  public byte[] toBytes(Format format) {
    int value = Format.value(format);
    return onCopy(p -> Out.buffer(p, (instance, out) -> Raw.instance_write_buffer(instance, value, out)));
  }

  /** The text of such a file, without any byte-order mark. */
  public String toText(Format format) {
    return Text.fromFile(toBytes(format));
  }

  /** Releases the native memory. Runs in progress go on, and results stay usable. */
  @Override
  public void close() {
    synchronized (lock) {
      handle.close();
    }
  }

  /** Reads a length such as "150mm" or "1/8in", and returns it in the instance's unit. */
  public double parseLength(String text) {
    return get(p -> Out.real(p, (instance, out) -> Raw.instance_parse_length(instance, text, out)));
  }

  @Override
  <T> T get(LongFunction<T> body) {
    synchronized (lock) {
      return handle.call(body);
    }
  }

  @Override
  Instance set(LongConsumer body) {
    synchronized (lock) {
      handle.run(body);
    }
    return this;
  }

  /** Runs a call that may take long on a copy, which costs constant time and needs no lock. */
  <T> T onCopy(LongFunction<T> body) {
    try (Instance copy = copy()) {
      return copy.handle.call(body);
    }
  }

  private Result run(Run.Solver solver, Options options) {
    try (Control control = new Control()) {
      return run(solver, options, control);
    }
  }

  private Result run(Run.Solver solver, Options options, Control control) {
    return onCopy(p -> Run.solve(solver, p, options, control));
  }
}
