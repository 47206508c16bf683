package repack;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.LongFunction;

/**
 * Layouts that add disks over several sheets, and what they cost. It never changes.
 *
 * <p>Its sheets are all given ones in their order, then those to buy.
 */
public final class Plan extends GeneratedPlan implements AutoCloseable {
  private final Handle handle;

  private Plan(Handle handle) {
    this.handle = handle;
  }

  /** Wraps the handle that {@code maker} writes to its array. Returns null if that is NULL. */
  static Plan make(Consumer<long[]> maker) {
    Handle handle = Handle.make("Plan", Raw::plan_free, maker);
    return handle == null ? null : new Plan(handle);
  }

  /** Reads a plan's JSON back. Its layout is verified again; its status and bounds are the file's. */
  public static Plan read(Path path) {
    return make(out -> Raw.plan_read_file(Text.of(path), out));
  }

  /** Like {@link #read}, from the text of such a file. */
  public static Plan readText(String text) {
    byte[] data = Text.toFile(text);
    return make(out -> Raw.plan_read_buffer(data, data.length, out));
  }

  /** The parts of the order, with how many of each were added on all sheets. Empty if there was no order. */
  public List<Part> parts() {
    return handle.call(p -> Part.allOf(p, Raw::plan_part_count, Raw::plan_parts, Raw::plan_part_name));
  }

  /** Makes a result of one sheet. */
  public Result sheet(int index) {
    return handle.call(p -> Result.make(out -> Raw.plan_sheet(p, index, out)));
  }

  /** The source of one sheet. */
  public String sheetSource(int index) {
    return handle.call(p -> Out.text(p, (plan, out) -> Raw.plan_sheet_source(plan, index, out)));
  }

  /** Which of the inventory's kinds of stock a sheet is; empty for a given one. */
  public OptionalInt sheetStock(int index) {
    int stock =
        handle.call(p -> Out.count(p, (plan, out) -> Raw.plan_sheet_stock(plan, index, out, new double[1])));
    return stock < 0 ? OptionalInt.empty() : OptionalInt.of(stock);
  }

  /** The cost of one sheet. */
  public double sheetCost(int index) {
    return handle.call(p -> Out.real(p, (plan, out) -> Raw.plan_sheet_stock(plan, index, new long[1], out)));
  }

  /** Writes JSON or a work list, whole or not at all, by the ending. For drawings, write the sheets. */
  public void write(Path path) {
    write(path, Format.AUTO);
  }

  /** Like {@link #write(Path)}, whatever the ending. */
  public void write(Path path, Format format) {
    handle.run(p -> Raw.plan_write_file(p, Text.of(path), Format.value(format)));
  }

  /** The bytes of such a file. The format cannot be {@link Format#AUTO}. */
  public byte[] toBytes(Format format) {
    int value = Format.value(format);
    return handle.call(p -> Out.buffer(p, (plan, out) -> Raw.plan_write_buffer(plan, value, out)));
  }

  /** The text of such a file, without any byte-order mark. */
  public String toText(Format format) {
    return Text.fromFile(toBytes(format));
  }

  /** Releases the native memory. The results of its sheets stay usable. */
  @Override
  public void close() {
    handle.close();
  }

  @Override
  <T> T get(LongFunction<T> body) {
    return handle.call(body);
  }
}
