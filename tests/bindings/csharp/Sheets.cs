using System;
using System.IO;
using System.Threading;
using Repack;

/// <summary>What the suites share.</summary>
static class Sheets {
  /// <summary>Has room for a second disk only if its first one moves.</summary>
  public static Instance Blocked() {
    var sheet = new Instance(90, 40, 40);
    sheet.AddDisk(45, 20, id: "A1");
    return sheet;
  }

  public static Options OneMore() => new Options { Add = 1, Moves = 1 };

  /// <summary>Far from its bound, so that a run with <see cref="Endless"/> never ends unaided.</summary>
  public static Instance Hard() => new Instance(400, 300, 37);

  public static Options Endless() => new Options { TimeLimit = Timeout.InfiniteTimeSpan, Threads = 1 };

  public static void Collect() {
    GC.Collect();
    GC.WaitForPendingFinalizers();
  }

  public static void InFolder(Action<string> test) {
    string folder = Path.Combine(Path.GetTempPath(), "repack-" + Path.GetRandomFileName());
    Directory.CreateDirectory(folder);
    try {
      test(folder);
    } finally {
      Directory.Delete(folder, true);
    }
  }
}

/// <summary>Unlike Progress&lt;T&gt;, runs its handler at once, inside the native call.</summary>
sealed class OnProgress : IProgress<Progress> {
  private readonly Action<Progress> handler;

  public OnProgress(Action<Progress> handler) { this.handler = handler; }

  public void Report(Progress value) => handler(value);
}
