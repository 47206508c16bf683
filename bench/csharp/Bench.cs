// Measures the binding's own costs: memory over many rounds, and the time for many disks to cross it.
using System;
using System.Diagnostics;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Threading;
using Repack;

static class Bench {
  const int Side = 1000;

  sealed class Listener : IProgress<Progress> {
    public void Report(Progress value) {}
  }

  static string ResidentKiB() {
    string line = File.ReadLines("/proc/self/status").First(each => each.StartsWith("VmRSS:"));
    return new string(line.Where(char.IsDigit).ToArray());
  }

  // With a token, a listener and an id, so that all that a run allocates is in the round.
  static void Rounds(int count, CancellationToken token) {
    for (int i = 0; i < count; ++i) {
      using (var sheet = new Instance(90, 40, 40)) {
        sheet.AddDisk(20, 20, id: "A1");
        using (Result result = sheet.Solve(new Options { Add = 1, Threads = 1 }, token, new Listener())) {
          if (result.Disks.Count != 2)
            throw new InvalidOperationException("A round added no disk.");
        }
      }
    }
  }

  // As lists of Disk, which is the slower way: double[] crosses in one copy.
  static void Bulk() {
    Disk[] disks =
        Enumerable.Range(0, Side * Side).Select(i => new Disk(i % Side + 0.5, i / Side + 0.5)).ToArray();
    using (var sheet = new Instance(Side, Side, 1)) {
      Stopwatch watch = Stopwatch.StartNew();
      sheet.AddDisks(disks);
      double secondsIn = watch.Elapsed.TotalSeconds;
      using (Result result = sheet.Solve(new Options { Add = 0 })) {
        watch.Restart();
        var back = result.Disks;
        double secondsOut = watch.Elapsed.TotalSeconds;
        if (!back.SequenceEqual(disks))
          throw new InvalidOperationException("The disks came back changed.");
        Console.WriteLine($"bulk {secondsIn:F3} {secondsOut:F3}");
      }
    }
  }

  static void Main() {
    CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
    CancellationToken token = new CancellationTokenSource().Token;
    Rounds(10000, token);
    string early = ResidentKiB();
    Rounds(90000, token);
    Console.WriteLine($"rounds {early} {ResidentKiB()}");
    Bulk();
  }
}
