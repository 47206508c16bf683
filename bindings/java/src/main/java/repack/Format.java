package repack;

import java.nio.file.Path;
import java.util.Objects;

/** A file format. */
public enum Format {
  /** By the path's ending. Without a known one, reading takes JSON and writing fails. */
  AUTO,
  /** An instance or a result, read and written. */
  JSON,
  /** A picture: written, never read. */
  SVG;

  /** The format that the ending of the path stands for, in any case of letters. Throws if there is none. */
  public static Format fromPath(Path path) {
    int[] out = new int[1];
    Raw.format_from_path(Text.of(path), out);
    return Out.constant(values(), out[0]);
  }

  /** Its name in the C API, such as "json". */
  public String label() {
    return Raw.format_name(ordinal());
  }

  static int value(Format format) {
    return Objects.requireNonNull(format, "format").ordinal();
  }
}
