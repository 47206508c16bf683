package repack;

/** Watches a run. See {@link Options#progressListener}. */
@FunctionalInterface
public interface ProgressListener {
  /**
   * Called on the thread that is solving: at the start, some 20 times a second, and at the end. It may use
   * or close any object. If it throws, the run and its {@link Control} are cancelled, it is not called
   * again, and the solving method throws the same exception.
   */
  void onProgress(Progress progress);
}
