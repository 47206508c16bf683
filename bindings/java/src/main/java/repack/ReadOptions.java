package repack;

import java.util.function.LongConsumer;

/**
 * Values that override those of a file, or supply those that it lacks.
 *
 * <p>Each method takes what the setter of {@link Instance} takes, changes this object and returns it.
 */
public final class ReadOptions {
  private final Settings settings = new Settings(Raw::read_options_new, Raw::read_options_free);

  /** Overrides nothing. */
  public ReadOptions() {}

  /** Overrides the sheet's width and height. The file may then lack them. */
  public ReadOptions size(double width, double height) {
    return set("size", p -> Raw.read_options_set_size(p, width, height));
  }

  /** Overrides the diameter. The file may then lack it. */
  public ReadOptions diameter(double diameter) {
    return set("diameter", p -> Raw.read_options_set_diameter(p, diameter));
  }

  /** Overrides the gap. */
  public ReadOptions gap(double gap) {
    return set("gap", p -> Raw.read_options_set_gap(p, gap));
  }

  /** Overrides the margin. */
  public ReadOptions margin(double margin) {
    return set("margin", p -> Raw.read_options_set_margin(p, margin));
  }

  /** Overrides the tolerance. */
  public ReadOptions tolerance(double tolerance) {
    return set("tolerance", p -> Raw.read_options_set_tolerance(p, tolerance));
  }

  Handle toHandle() {
    return settings.toHandle();
  }

  private ReadOptions set(String name, LongConsumer setter) {
    settings.set(name, setter);
    return this;
  }
}
