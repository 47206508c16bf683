using System;
using Repack.Native;

namespace Repack {

  /// <summary>
  /// A way to watch a run, and to end it early with its best layout, from any thread. Runs may share one, to
  /// be ended together. A run also cancels its control when its token is cancelled or its progress handler
  /// throws.
  /// </summary>
  public sealed class Control : IDisposable {
    /// <summary>Makes a control that is not cancelled and has seen no run.</summary>
    public Control()
        : this(new Handle(Call.Make<IntPtr>(Raw.repack_control_new), Raw.repack_control_free,
                          nameof(Control))) {}

    private Control(Handle handle) { Handle = handle; }

    /// <summary>Whether it has been cancelled.</summary>
    public bool IsCancelled => Handle.Get<int>(Raw.repack_control_cancelled) != 0;

    /// <summary>The run's latest figures; all 0 before a run.</summary>
    public Progress Progress => Handle.Use(pointer => new Progress(pointer));

    internal Handle Handle { get; }

    /// <summary>Makes the run return its best layout so far. It also stops runs that start later.</summary>
    public void Cancel() => Handle.Do(Raw.repack_control_cancel);

    /// <summary>The best layout so far, verified; null until a run has accepted its input.</summary>
    public Result GetBest() {
      IntPtr best = Handle.Get<IntPtr>(Raw.repack_control_best);
      return best == IntPtr.Zero ? null : new Result(best);
    }

    /// <summary>Releases the control. A run that uses it goes on.</summary>
    public void Dispose() => Handle.Dispose();

    internal Control Share() => new Control(Handle.Share());
  }

}
