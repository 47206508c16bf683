package repack;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongFunction;

/**
 * A verified layout and what is proven about it. It never changes, and outlives its {@link Instance}.
 *
 * <p>Its disks are the given ones in their order, then the new ones. What its methods return stays usable
 * after it is closed.
 */
public final class Result extends GeneratedResult implements AutoCloseable {
  private final Handle handle;

  private Result(Handle handle) {
    this.handle = handle;
  }

  /** Wraps the handle that {@code maker} writes to its array. Returns null if that is NULL. */
  static Result make(Consumer<long[]> maker) {
    Handle handle = Handle.make("Result", Raw::result_free, maker);
    return handle == null ? null : new Result(handle);
  }

  /** Reads a result's JSON back. Its layout is verified again; its status and bounds are the file's. */
  public static Result read(Path path) {
    return make(out -> Raw.result_read_file(Text.of(path), out));
  }

  /** Like {@link #read}, from the text of such a file. */
  public static Result readText(String text) {
    byte[] data = Text.toFile(text);
    return make(out -> Raw.result_read_buffer(data, data.length, out));
  }

  /** All disks, in an unmodifiable list. Each call copies them. */
  public List<Disk> disks() {
    double[] to = centers();
    double[] from = centersFrom();
    int[] kinds = new int[to.length / 2];
    handle.run(p -> Raw.result_disk_kinds(p, kinds, kinds.length));
    String[] ids = Text.splitIds(handle.call(p -> Out.buffer(p, Raw::result_disk_ids)));
    String[] names = Text.splitIds(handle.call(p -> Out.buffer(p, Raw::result_disk_names)));
    double[] diameters = diameters();
    double usual = diameter();
    List<Disk> disks = new ArrayList<>(kinds.length);
    for (int i = 0; i < kinds.length; i++) {
      DiskKind kind = DiskKind.of(kinds[i]);
      double own = diameters[i] == usual ? 0 : diameters[i];
      disks.add(
          new Disk(to[2 * i], to[2 * i + 1], ids[i], kind, from[2 * i], from[2 * i + 1], own, names[i]));
    }
    return Collections.unmodifiableList(disks);
  }

  /** The centres of all disks: x0, y0, x1, y1, and so on. */
  public double[] centers() {
    double[] centers = new double[2 * diskCount()];
    handle.run(p -> Raw.result_disks(p, centers, centers.length / 2));
    return centers;
  }

  /** Like {@link #centers}, but with the old centre of each disk that moved. */
  public double[] centersFrom() {
    double[] centers = new double[2 * diskCount()];
    handle.run(p -> Raw.result_disks_from(p, centers, centers.length / 2));
    return centers;
  }

  /** The diameter of each disk. */
  public double[] diameters() {
    double[] diameters = new double[diskCount()];
    handle.run(p -> Raw.result_disk_diameters(p, diameters, diameters.length));
    return diameters;
  }

  /** The parts of the order, with how many of each were added. Empty if there was no order. */
  public List<Part> parts() {
    return handle.call(p -> Part.allOf(p, Raw::result_part_count, Raw::result_parts, Raw::result_part_name));
  }

  /** For each disk, its index in {@link #parts}; -1 for a given disk, and for all if there was no order. */
  public int[] diskParts() {
    long[] parts = new long[diskCount()];
    handle.run(p -> Raw.result_disk_parts(p, parts, parts.length));
    return Arrays.stream(parts).mapToInt(Math::toIntExact).toArray();
  }

  /** The most disks found to fit with each number of moves, from 0. Both rise from row to row. */
  public List<TradeoffPoint> tradeoff() {
    return handle.call(p -> {
      int count = Out.count(p, Raw::result_tradeoff_count);
      long[] moves = new long[count];
      long[] added = new long[count];
      Raw.result_tradeoff(p, moves, added, count);
      List<TradeoffPoint> rows = new ArrayList<>(count);
      for (int i = 0; i < count; i++) {
        rows.add(new TradeoffPoint(Math.toIntExact(moves[i]), Math.toIntExact(added[i])));
      }
      return Collections.unmodifiableList(rows);
    });
  }

  /** The work in an order that one gripper can follow. Empty if nothing moves, as any order will do. */
  public List<Step> steps() {
    return handle.call(Step::allOf);
  }

  /** The steps in English. Where nothing moves, each line places a new disk instead. */
  public List<String> instructions() {
    byte[] text =
        handle.call(
            p -> Out.buffer(p, (result, out) -> Raw.result_instructions(result, Inventory.UNLIMITED, out)));
    return text.length == 0 ? List.of() : List.of(Text.decode(text).split("\n"));
  }

  /** How to mark out the new disks, if rows were asked for and there is a new disk. */
  public Optional<SetOut> setOut() {
    return handle.call(SetOut::of);
  }

  /** The warnings that the run gave. Those from reading stay with the instance. */
  public List<String> warnings() {
    return handle.call(p -> Out.texts(p, Raw::result_warning_count, Raw::result_warning));
  }

  /** Makes an instance of this layout, with its sheet, all about its disks, and its tolerance stated. */
  public Instance toInstance() {
    return handle.call(p -> new Instance(out -> Raw.result_to_instance(p, out)));
  }

  /** Writes a file, whole or not at all, in the format of its ending. */
  public void write(Path path) {
    write(path, Format.AUTO);
  }

  /** Writes a file, whole or not at all. */
  public void write(Path path, Format format) {
    handle.run(p -> Raw.result_write_file(p, Text.of(path), Format.value(format)));
  }

  /** The bytes of such a file. The format cannot be {@link Format#AUTO}. */
  public byte[] toBytes(Format format) {
    int value = Format.value(format);
    return handle.call(p -> Out.buffer(p, (result, out) -> Raw.result_write_buffer(result, value, out)));
  }

  /** The text of such a file, without any byte-order mark. */
  public String toText(Format format) {
    return Text.fromFile(toBytes(format));
  }

  /**
   * Writes a file for a cutter, whole or not at all: the new disks alone, as circles at true scale, on a page
   * the size of the sheet. The ending gives the format: SVG, or R12 DXF.
   */
  public void writeCut(Path path) {
    writeCut(path, Format.AUTO);
  }

  /** Like {@link #writeCut(Path)}, as {@link Format#SVG} or {@link Format#DXF} whatever the ending. */
  public void writeCut(Path path, Format format) {
    handle.run(p -> Raw.result_write_cut_file(p, Text.of(path), Format.value(format)));
  }

  /** The text of such a file, which is ASCII. */
  public String toCutText(Format format) {
    int value = Format.value(format);
    return Text.decode(
        handle.call(p -> Out.buffer(p, (result, out) -> Raw.result_write_cut_buffer(result, value, out))));
  }

  /** What such a file cannot say, such as the unit that was assumed: sentences, one a line. May be empty. */
  public String cutNotes(Format format) {
    int value = Format.value(format);
    return Text.decode(
        handle.call(p -> Out.buffer(p, (result, out) -> Raw.result_cut_notes(result, value, out))));
  }

  /** The first of those notes if the cut's true size is a guess, and else empty. */
  public String cutWarning() {
    return Text.decode(handle.call(p -> Out.buffer(p, Raw::result_cut_warning)));
  }

  /** Writes the proof that {@link Options#certify} asked for, as the JSON that repack-verify checks. */
  public void writeCertificate(Path path) {
    handle.run(p -> Raw.result_write_certificate_file(p, Text.of(path)));
  }

  /** The text of such a file. */
  public String toCertificateText() {
    return Text.decode(handle.call(p -> Out.buffer(p, Raw::result_write_certificate_buffer)));
  }

  /** Releases the native memory. */
  @Override
  public void close() {
    handle.close();
  }

  @Override
  <T> T get(LongFunction<T> body) {
    return handle.call(body);
  }
}
