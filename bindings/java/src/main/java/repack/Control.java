package repack;

import java.util.Optional;
import java.util.function.LongFunction;

/**
 * Cancels a run and watches it, from any thread.
 *
 * <p>Runs may share a control, to be cancelled together; it then shows whichever reported last. An interrupt
 * of a solving thread, or an exception from its listener, cancels that run's control.
 */
public final class Control extends GeneratedControl implements AutoCloseable {
  private final Handle handle = Handle.make("Control", Raw::control_free, Raw::control_new);

  /** Makes a control that is not cancelled and has seen no run. */
  public Control() {}

  /** Makes the run return its best layout so far. It also stops runs that start later. */
  public void cancel() {
    handle.run(Raw::control_cancel);
  }

  /** Makes it as new, for another run: not cancelled, and with no progress and no best layout. */
  public void reset() {
    handle.run(Raw::control_reset);
  }

  /** The run's latest figures. They are 0 before a run. */
  public Progress progress() {
    return handle.call(Progress::new);
  }

  /** The best layout so far, verified, for the caller to close. Empty until a run has accepted its input. */
  public Optional<Result> best() {
    return Optional.ofNullable(handle.call(p -> Result.make(out -> Raw.control_best(p, out))));
  }

  /** The best plan so far, verified, for the caller to close. Empty until a run of a plan has a first one. */
  public Optional<Plan> bestPlan() {
    return Optional.ofNullable(handle.call(p -> Plan.make(out -> Raw.control_best_plan(p, out))));
  }

  /** Releases the native memory, once no run is using it. It does not cancel. */
  @Override
  public void close() {
    handle.close();
  }

  @Override
  <T> T get(LongFunction<T> body) {
    return handle.call(body);
  }

  Handle handle() {
    return handle;
  }
}
