using System;
using Repack.Native;

namespace Repack {

  /// <summary>The figures of a run, all of one moment.</summary>
  public sealed class Progress {
    internal Progress(IntPtr control) {
      Call.Check(Raw.repack_control_progress(control, out double seconds, out double fraction, out long added,
                                             out long moved, out long upper, out long lower, Call.Error));
      Elapsed = Seconds.ToTimeSpan(seconds);
      Fraction = fraction;
      Added = (int)added;
      Moved = (int)moved;
      AddedUpperBound = (int)upper;
      MovedLowerBound = (int)lower;
    }

    /// <summary>The time since the run began.</summary>
    public TimeSpan Elapsed { get; }

    /// <summary>The part of the time or work limit that is spent, from 0 to 1.</summary>
    public double Fraction { get; }

    /// <summary>The number of new disks in the best layout so far.</summary>
    public int Added { get; }

    /// <summary>The number of given disks that it moves.</summary>
    public int Moved { get; }

    /// <summary>A proven bound: no layout within the move budget adds more.</summary>
    public int AddedUpperBound { get; }

    /// <summary>A proven bound: no layout adds the disks that were asked for with fewer moves.</summary>
    public int MovedLowerBound { get; }
  }

}
