using System;
using System.Threading;

namespace Repack.Native {

  /// <summary>Times as the C API takes and gives them.</summary>
  internal static class Seconds {
    // TimeSpan.FromSeconds rounds to milliseconds on older runtimes, and many runs take less than one.
    public static TimeSpan ToTimeSpan(double seconds) => new TimeSpan((long)(seconds *
                                                                             TimeSpan.TicksPerSecond));

    public static double Of(TimeSpan time) {
      return time == Timeout.InfiniteTimeSpan ? double.PositiveInfinity : time.TotalSeconds;
    }
  }

}
