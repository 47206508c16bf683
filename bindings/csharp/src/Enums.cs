using Repack.Native;

namespace Repack {

  /// <summary>The answer to a question.</summary>
  public enum Status {
    /// <summary>Proven: no layout adds more, or when minimising moves, none moves fewer.</summary>
    Optimal = Raw.REPACK_STATUS_OPTIMAL,
    /// <summary>The layout does what was asked. A better one may exist.</summary>
    Feasible = Raw.REPACK_STATUS_FEASIBLE,
    /// <summary>Proven: the disks cannot be added within the move budget.</summary>
    Infeasible = Raw.REPACK_STATUS_INFEASIBLE,
    /// <summary>Neither a layout nor a proof was found.</summary>
    Unknown = Raw.REPACK_STATUS_UNKNOWN,
  }

  /// <summary>Why a run ended.</summary>
  public enum Stop {
    /// <summary>The answer is proven.</summary>
    Proved = Raw.REPACK_STOP_PROVED,
    /// <summary>The disks that were asked for are placed.</summary>
    Found = Raw.REPACK_STOP_FOUND,
    /// <summary>The count is proven to be within epsilon of the best.</summary>
    Epsilon = Raw.REPACK_STOP_EPSILON,
    /// <summary>The time limit was reached.</summary>
    TimeLimit = Raw.REPACK_STOP_TIME_LIMIT,
    /// <summary>The work limit was reached.</summary>
    WorkLimit = Raw.REPACK_STOP_WORK_LIMIT,
    /// <summary>Its control was cancelled.</summary>
    Cancelled = Raw.REPACK_STOP_CANCELLED,
    /// <summary>It had not ended: the result is from <see cref="Control.GetBest"/>.</summary>
    Running = Raw.REPACK_STOP_RUNNING,
    /// <summary>A proof can do no more: the tolerance is too small, or the free space too large.</summary>
    Exhausted = Raw.REPACK_STOP_EXHAUSTED,
  }

  /// <summary>How to look for the answer.</summary>
  public enum Method {
    /// <summary>Search and proof together.</summary>
    Auto = Raw.REPACK_METHOD_AUTO,
    /// <summary>Heuristic search, with cheap bounds only.</summary>
    Search = Raw.REPACK_METHOD_SEARCH,
    /// <summary>Proof, without heuristic search.</summary>
    Exact = Raw.REPACK_METHOD_EXACT,
    /// <summary>Proof by colour coding.</summary>
    ColorCoding = Raw.REPACK_METHOD_COLOR_CODING,
  }

  /// <summary>What a result does with a disk.</summary>
  public enum DiskKind {
    /// <summary>Given, and where it was.</summary>
    Kept = Raw.REPACK_DISK_KEPT,
    /// <summary>Given and locked, so where it was.</summary>
    Locked = Raw.REPACK_DISK_LOCKED,
    /// <summary>Given, and now elsewhere.</summary>
    Moved = Raw.REPACK_DISK_MOVED,
    /// <summary>New.</summary>
    Added = Raw.REPACK_DISK_ADDED,
  }

  /// <summary>A file format.</summary>
  public enum Format {
    /// <summary>By the path's ending. Without a known one, reading takes JSON and writing fails.</summary>
    Auto = Raw.REPACK_FORMAT_AUTO,
    /// <summary>JSON: read and written.</summary>
    Json = Raw.REPACK_FORMAT_JSON,
    /// <summary>A picture: written, never read.</summary>
    Svg = Raw.REPACK_FORMAT_SVG,
  }

  /// <summary>Why a call failed.</summary>
  public enum ErrorCode {
    /// <summary>NaN, a value out of range, or options that contradict each other.</summary>
    InvalidArgument = Raw.REPACK_ERROR_INVALID_ARGUMENT,
    /// <summary>The given disks overlap or leave the sheet.</summary>
    InvalidLayout = Raw.REPACK_ERROR_INVALID_LAYOUT,
    /// <summary>The input is not of its format, or uses a part of it that this release lacks.</summary>
    Parse = Raw.REPACK_ERROR_PARSE,
    /// <summary>The input is past a limit: 10 million disks, 2 GiB of text, or 64 levels of JSON.</summary>
    Limit = Raw.REPACK_ERROR_LIMIT,
    /// <summary>A file cannot be read or written.</summary>
    IO = Raw.REPACK_ERROR_IO,
    /// <summary>Memory, or another resource of the system, ran out.</summary>
    OutOfMemory = Raw.REPACK_ERROR_OUT_OF_MEMORY,
    /// <summary>A fault of the library's own.</summary>
    Internal = Raw.REPACK_ERROR_INTERNAL,
  }

}
