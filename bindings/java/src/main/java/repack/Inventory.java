package repack;

import java.util.Objects;

/**
 * Sheets that are at hand, and stock that can be bought. All have one unit, and without an order,
 * one diameter.
 *
 * <p>A {@code source} names a sheet in messages and files. Instances are copied when they are added.
 */
public final class Inventory implements AutoCloseable {
  /** As the cost of stock, this stands for the sheet's area. */
  public static final double COST_BY_AREA = -1;

  /** As the number of sheets available, this stands for any number. */
  public static final int UNLIMITED = -1;

  private final Handle handle = Handle.make("Inventory", Raw::inventory_free, Raw::inventory_new);

  private interface Adder {
    void add(long inventory, long instance);
  }

  /** Makes an inventory with nothing in it. */
  public Inventory() {}

  /** Appends a sheet that is at hand, with its disks. It costs nothing. */
  public Inventory addSheet(Instance sheet, String source) {
    return add(sheet, (inventory, p) -> Raw.inventory_add_sheet(inventory, p, source));
  }

  /** Appends an empty sheet that can be bought in any number, and costs its area. */
  public Inventory addStock(Instance sheet, String source) {
    return addStock(sheet, source, COST_BY_AREA, UNLIMITED);
  }

  /** Appends an empty sheet that can be bought, so many times at most. */
  public Inventory addStock(Instance sheet, String source, double cost, int available) {
    return add(sheet, (inventory, p) -> Raw.inventory_add_stock(inventory, p, source, cost, available));
  }

  /**
   * Adds the disks of {@link Options#add}, or an order, at the least cost, and then with the fewest moves.
   * The move budget is shared. Besides those, only the limits, threads, seed and listener may be set.
   */
  public Plan plan(Options options) {
    try (Control control = new Control()) {
      return plan(options, control);
    }
  }

  /** Like {@link #plan(Options)}, with a control. It shows progress, but no best layout. */
  public Plan plan(Options options, Control control) {
    try (Handle own = snapshot()) {
      return own.call(p -> Run.answer(Raw::inventory_plan, p, options, control, Plan::make));
    }
  }

  /** Releases the native memory. Runs in progress go on, and plans stay usable. */
  @Override
  public synchronized void close() {
    handle.close();
  }

  private synchronized Inventory add(Instance sheet, Adder adder) {
    return Objects.requireNonNull(sheet, "sheet").onCopy(p -> {
      handle.run(inventory -> adder.add(inventory, p));
      return this;
    });
  }

  /** A run gets a copy, so that the inventory may change meanwhile. */
  private synchronized Handle snapshot() {
    return handle.call(
        p -> Handle.make("Inventory", Raw::inventory_free, out -> Raw.inventory_clone(p, out)));
  }
}
