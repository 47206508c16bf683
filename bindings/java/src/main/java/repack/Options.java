package repack;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;

/**
 * The question to ask of an {@link Instance}, and how hard to try.
 *
 * <p>Each method checks its own value, changes this object and returns it. A run checks that the values
 * agree, and is not affected by later changes.
 */
public final class Options extends GeneratedOptions {
  private final Settings settings;
  private volatile ProgressListener listener;

  /** Asks how many disks can be added with no move: in 10 seconds, on all cores, with seed 1. */
  public Options() {
    settings = new Settings(Raw::options_new, Raw::options_free);
  }

  /** Makes an independent copy. */
  public Options(Options options) {
    settings = Objects.requireNonNull(options, "options").settings.copy();
    listener = options.listener;
  }

  /**
   * Sets an order, in place of any earlier one and of the number to add. An empty one is none. A fit with an
   * order takes a count of 0.
   */
  public Options parts(Collection<Part> parts) {
    List<Part> order = List.copyOf(Objects.requireNonNull(parts, "parts"));
    return set("parts", p -> order.forEach(part -> part.addTo(p)));
  }

  /** Like {@link #parts(Collection)}. */
  public Options parts(Part... parts) {
    return parts(List.of(Objects.requireNonNull(parts, "parts")));
  }

  /** Sets the listener, in place of any earlier one. */
  public Options progressListener(ProgressListener listener) {
    this.listener = Objects.requireNonNull(listener, "listener");
    return this;
  }

  /** Removes the listener. */
  public Options clearProgressListener() {
    listener = null;
    return this;
  }

  ProgressListener listener() {
    return listener;
  }

  Handle toHandle() {
    return settings.toHandle();
  }

  @Override
  <T> T get(LongFunction<T> body) {
    try (Handle handle = toHandle()) {
      return handle.call(body);
    }
  }

  @Override
  Options set(String key, LongConsumer setter) {
    settings.set(key, setter);
    return this;
  }
}
