package repack;

/** A call was refused or failed. An infeasible question, a spent limit and a cancel are no failures. */
public final class RepackException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The kind of failure. */
  private final ErrorCode code;

  RepackException(ErrorCode code, String message) {
    super(message);
    this.code = code;
  }

  /** Called by glue.h. */
  private RepackException(int code, byte[] message) {
    this(ErrorCode.of(code), Text.decode(message));
  }

  static RepackException invalid(String message) {
    return new RepackException(ErrorCode.INVALID_ARGUMENT, message);
  }

  /** The kind of failure. The message names its cause. */
  public ErrorCode code() {
    return code;
  }
}
