package repack;

/** How to look for the answer. */
public enum Method {
  /** Search and proof together. */
  AUTO,
  /** Heuristic search, with cheap bounds only. */
  SEARCH,
  /** Proof, without heuristic search. */
  EXACT,
  /** Proof by colour coding. */
  COLOR_CODING;

  /** The method with this {@link #label}. */
  public static Method fromLabel(String label) {
    int[] out = new int[1];
    Raw.method_from_name(label, out);
    return Out.constant(values(), out[0]);
  }

  /** Its name on the command line, such as "color-coding". */
  public String label() {
    return Raw.method_name(ordinal());
  }
}
