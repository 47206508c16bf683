using System;
using Repack.Native;

namespace Repack {

  /// <summary>
  /// A way to watch a run, and to end it early with its best layout, from any thread. Runs may share one, to
  /// be ended together. A run also cancels its control when its token is cancelled or its progress handler
  /// throws.
  /// </summary>
  public sealed partial class Control : IDisposable {
    private readonly Handle handle;

    /// <summary>Makes a control that is not cancelled and has seen no run.</summary>
    public Control()
        : this(new Handle(Call.Make<IntPtr>(Raw.repack_control_new), Raw.repack_control_free,
                          nameof(Control))) {}

    private Control(Handle handle) { this.handle = handle; }

    /// <summary>The run's latest figures; all 0 before a run.</summary>
    public Progress Progress => handle.Use(pointer => new Progress(pointer));

    internal Handle Handle => handle;

    /// <summary>Makes the run return its best layout so far. It also stops runs that start later.</summary>
    public void Cancel() => handle.Do(Raw.repack_control_cancel);

    /// <summary>Makes it as new, for another run: not cancelled, with no progress and no layout.</summary>
    public void Reset() => handle.Do(Raw.repack_control_reset);

    /// <summary>The best layout so far, verified; null until a run has accepted its input.</summary>
    public Result GetBest() {
      IntPtr best = handle.Get<IntPtr>(Raw.repack_control_best);
      return best == IntPtr.Zero ? null : new Result(best);
    }

    /// <summary>The best plan so far, verified; null until a run of a plan has a first one.</summary>
    public Plan GetBestPlan() {
      IntPtr best = handle.Get<IntPtr>(Raw.repack_control_best_plan);
      return best == IntPtr.Zero ? null : new Plan(best);
    }

    /// <summary>Releases the control. A run that uses it goes on.</summary>
    public void Dispose() => handle.Dispose();

    internal Control Share() => new Control(handle.Share());
  }

}
