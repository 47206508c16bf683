// Progress, cancelling and tasks. The endless runs end only if the binding ends them.
using System;
using System.Collections.Generic;
using System.Linq;
using System.Threading;
using System.Threading.Tasks;
using Repack;

static class RunTests {
  public static void ProgressComesOnTheCallersThreadAndEndsAtTheResult() {
    var seen = new List<Progress>();
    Thread caller = Thread.CurrentThread;
    var progress = new OnProgress(now => {
      Assert.Equal(caller, Thread.CurrentThread);
    seen.Add(now);
  });
  Result result = Sheets.Hard().Solve(new Options { WorkLimit = 20000 }, progress: progress);
  Progress last = seen.Last();
  Assert.True(seen.Count >= 2, "the start and the end are reported");
  Assert.True(last.Fraction > 0.5 && last.Elapsed > TimeSpan.Zero, "the limit is spent");
  Assert.Items(new[] { last.Added, last.Moved, last.AddedUpperBound, last.MovedLowerBound }, result.Added, 0,
               result.AddedUpperBound, 0);
}

public static void AControlEndsARunWithItsBestLayout() {
  using (var control = new Control()) {
    Assert.True(!control.IsCancelled && control.GetBest() == null, "a new control has seen nothing");
    Assert.Equal(0, control.Progress.Added);
    var placed = new ManualResetEventSlim();
      var progress = new OnProgress(now => {
        if (now.Added > 0) placed.Set();
  });
  Task<Result> task = Sheets.Hard().SolveAsync(Sheets.Endless(), progress: progress, control: control);
  placed.Wait();
  Result early = control.GetBest();
  Assert.Equal(Stop.Running, early.Stop);
  control.Cancel();
  Assert.Equal(Stop.Cancelled, task.Result.Stop);
  Assert.True(early.Added > 0 && task.Result.Added >= early.Added, "the best layout is kept");
  Assert.Equal(task.Result.Added, control.Progress.Added);
  Assert.True(control.IsCancelled, "cancelling is sticky");
  Assert.Equal(Stop.Cancelled, Sheets.Hard().Solve(Sheets.Endless(), control: control).Stop);
}
}

public static void ATokenCancelsEachKindOfTask() {
  Instance sheet = Sheets.Hard();
  Cancels((token, progress) => sheet.SolveAsync(Sheets.Endless(), token, progress));
  Cancels((token, progress) => sheet.FitDiameterAsync(50, Sheets.Endless(), token, progress));
  Cancels((token, progress) => sheet.FitWidthAsync(50, Sheets.Endless(), token, progress));
}

public static void ATokenCancelsABlockingRunAndTheControlKeepsTheBest() {
  var source = new CancellationTokenSource();
  var control = new Control();
    var progress = new OnProgress(now => {
      if (now.Added > 0) source.Cancel();
});
var thrown = Assert.Throws<OperationCanceledException>(
    () => Sheets.Hard().Solve(Sheets.Endless(), source.Token, progress, control));
Assert.Equal(source.Token, thrown.CancellationToken);
Assert.True(control.GetBest().Added > 0, "a layout is left");
}

public static void ACancelledTokenStartsNothing() {
  var token = new CancellationToken(true);
  var control = new Control();
  Assert.Throws<OperationCanceledException>(() => Sheets.Blocked().Solve(null, token, control: control));
  Task<Result> task = Sheets.Blocked().SolveAsync(null, token, control: control);
  Assert.Throws<OperationCanceledException>(() => task.GetAwaiter().GetResult());
  Assert.True(task.IsCanceled && control.GetBest() == null, "no run began");
}

public static void ATokenIsLetGoAfterItsRun() {
  var source = new CancellationTokenSource();
  var control = new Control();
  Sheets.Blocked().Solve(null, source.Token, control: control);
  source.Cancel();
  Assert.True(!control.IsCancelled, "the control is left alone");
}

public static void ATaskWorksOnWhatItWasGiven() {
  Instance sheet = Sheets.Blocked();
  Options options = Sheets.OneMore();
  Task<Result> task = sheet.SolveAsync(options);
  options.Moves = 0;
  sheet.ClearDisks();
  sheet.Dispose();
  Assert.Items(task.Result.Disks.Select(disk => disk.Kind), DiskKind.Moved, DiskKind.Added);
}

public static void ATaskCarriesItsFailure() {
  Task<Result> task = Sheets.Blocked().SolveAsync(new Options { MinimizeMoves = true });
  Assert.Refused(ErrorCode.InvalidArgument, "add", () => task.GetAwaiter().GetResult());
}

public static void OneInstanceIsSolvedSeveralTimesAtOnce() {
  Instance sheet = Sheets.Hard();
  var options = new Options { WorkLimit = 20000, TimeLimit = Timeout.InfiniteTimeSpan };
  Task<Result>[] tasks = Enumerable.Range(0, 4).Select(i => sheet.SolveAsync(options)).ToArray();
  double[] alone = sheet.Solve(options).GetCenters();
  foreach (Task<Result> task in tasks) Assert.Items(task.Result.GetCenters(), alone);
}

static void Cancels(Func<CancellationToken, IProgress<Progress>, Task<Result>> start) {
  var source = new CancellationTokenSource();
  var started = new ManualResetEventSlim();
  Task<Result> task = start(source.Token, new Progress<Progress>(now => started.Set()));
  started.Wait();
  source.Cancel();
  Assert.Throws<OperationCanceledException>(() => task.GetAwaiter().GetResult());
  Assert.Equal(TaskStatus.Canceled, task.Status);
}
}
