package repack;

import java.util.Objects;
import java.util.function.LongConsumer;

/**
 * Values that override those of a file or supply those that it lacks, and how to read it.
 *
 * <p>Each method checks its own value, changes this object and returns it. An option that does not apply to
 * the format that is read gives a warning.
 */
public final class ReadOptions {
  private final Settings settings = new Settings(Raw::read_options_new, Raw::read_options_free);

  /** Overrides nothing. */
  public ReadOptions() {}

  /** Overrides the sheet's width and height, and makes it not round. The file may then lack a sheet. */
  public ReadOptions size(double width, double height) {
    return set("size", p -> Raw.read_options_set_size(p, width, height));
  }

  /** Overrides the sheet with a round one, {@code diameter} across, in place of any {@link #size}. */
  public ReadOptions roundSheet(double diameter) {
    return set("size", p -> Raw.read_options_set_round_sheet(p, diameter));
  }

  /** Overrides the lower left corner of the sheet's rectangle. */
  public ReadOptions origin(double x, double y) {
    return set("origin", p -> Raw.read_options_set_origin(p, x, y));
  }

  /** Overrides the name of the unit. Nothing is rescaled. */
  public ReadOptions units(String units) {
    return set("units", p -> Raw.read_options_set_units(p, units));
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

  /** For drawings: says what the layer {@code name} holds. Several layers may have one role. */
  public ReadOptions addLayer(String name, LayerRole role) {
    int value = Objects.requireNonNull(role, "role").ordinal();
    return set("layer " + role + " " + name, p -> Raw.read_options_add_layer(p, name, value));
  }

  /** For drawings: takes as the sheet the innermost closed outline about this point. */
  public ReadOptions sheetAt(double x, double y) {
    return set("sheetAt", p -> Raw.read_options_set_sheet_at(p, x, y));
  }

  /** Reads the sheet to fit disks to: it may lack a diameter, and a drawing's circles are keep-outs. */
  public ReadOptions emptySheet(boolean empty) {
    return set("emptySheet", p -> Raw.read_options_set_empty_sheet(p, empty ? 1 : 0));
  }

  /** For a plan's JSON or work list: reads the sheet of this number, from 1 as in its files. */
  public ReadOptions planSheet(int number) {
    return set("planSheet", p -> Raw.read_options_set_plan_sheet(p, number));
  }

  /** For drawings: sets the widest gap between two line ends that still closes an outline: 0 or more. */
  public ReadOptions join(double distance) {
    return set("join", p -> Raw.read_options_set_join(p, distance));
  }

  /** For drawings: follows splines and ellipses within this, above 0. It is else 1e-4 times the diameter. */
  public ReadOptions arcError(double arcError) {
    return set("arcError", p -> Raw.read_options_set_arc_error(p, arcError));
  }

  /** Names the encoding of bytes that are not Unicode, such as "windows-1251". Empty names none. */
  public ReadOptions encoding(String encoding) {
    return set("encoding", p -> Raw.read_options_set_encoding(p, encoding));
  }

  /** For tables: sets the decimal mark. */
  public ReadOptions decimalMark(DecimalMark mark) {
    int value = Objects.requireNonNull(mark, "mark").ordinal();
    return set("decimalMark", p -> Raw.read_options_set_decimal_mark(p, value));
  }

  Handle toHandle() {
    return settings.toHandle();
  }

  private ReadOptions set(String name, LongConsumer setter) {
    settings.set(name, setter);
    return this;
  }
}
