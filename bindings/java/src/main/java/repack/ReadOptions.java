package repack;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongConsumer;

/**
 * Values that override those of a file or supply those that it lacks, and how to read it.
 *
 * <p>Each method checks its own value, changes this object and returns it. An option that does not apply to
 * the format that is read gives a warning.
 */
public final class ReadOptions extends GeneratedReadOptions {
  private final Settings settings;

  /** Overrides nothing. */
  public ReadOptions() {
    settings = new Settings(Raw::read_options_new, Raw::read_options_free);
  }

  /** Makes an independent copy. */
  public ReadOptions(ReadOptions options) {
    settings = Objects.requireNonNull(options, "options").settings.copy();
  }

  /** The value of an option as text, by its name in the C API, such as "sheet_at". Empty if it is not set. */
  public String setting(String option) {
    try (Handle handle = toHandle()) {
      return Text.decode(
          handle.call(p -> Out.buffer(p, (own, out) -> Raw.read_options_setting(own, option, out))));
    }
  }

  /** Sets the options of a choice, so that reading again settles its doubt. */
  public ReadOptions apply(Choice choice) {
    List<Map.Entry<String, String>> chosen = Objects.requireNonNull(choice, "choice").settings();
    return set("apply " + chosen, p -> {
      chosen.forEach(setting -> Raw.read_options_apply_setting(p, setting.getKey(), setting.getValue()));
    });
  }

  Handle toHandle() {
    return settings.toHandle();
  }

  @Override
  ReadOptions set(String key, LongConsumer setter) {
    settings.set(key, setter);
    return this;
  }
}
