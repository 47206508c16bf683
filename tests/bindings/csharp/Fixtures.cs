// usage: fixtures.exe FIXTURES.tsv, from the project's root. The twin of ../fixtures.c.
using System;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Text;
using System.Threading;
using Repack;

static class Fixtures {
  static readonly TextWriter Out =
      new StreamWriter(Console.OpenStandardOutput(), new UTF8Encoding(false)) { NewLine = "\n" };

  static string Bits(params double[] values) {
    return string.Join(" ", values.Select(value => BitConverter.DoubleToInt64Bits(value).ToString("x16")));
  }

  static void Print(Result result) {
    Out.Write($"result {result.Status.ToName()} {result.Stop.ToName()} {result.Added} {result.Moved} ");
    Out.Write($"{result.AddedUpperBound} {result.MovedLowerBound} ");
    Out.WriteLine(Bits(result.Width, result.Height, result.Diameter, result.Tolerance));
    Out.WriteLine($"proof [{result.Proof}]");
    foreach (TradeoffPoint row in result.Tradeoff) Out.WriteLine($"tradeoff {row.Moves} {row.Added}");
    foreach (Disk disk in result.Disks) {
      Out.Write($"disk {disk.Kind.ToName()} {Bits(disk.X, disk.Y)} [{disk.Id}]");
      Out.WriteLine(disk.Kind == DiskKind.Moved ? " from " + Bits(disk.FromX, disk.FromY) : "");
    }
  }

  static void Print(Report report) {
    Out.Write(report.IsValid ? "report 1 " : "report 0 ");
    Out.WriteLine($"{report.FreePlaces} {report.AddedUpperBound} {Bits(report.Density)} [{report.Fault}]");
  }

  static Options OptionsOf(Dictionary<string, string> settings) {
    var options = new Options { WorkLimit = 200000, TimeLimit = Timeout.InfiniteTimeSpan, Threads = 2 };
    string value;
    if (settings.TryGetValue("add", out value))
      options.Add = int.Parse(value);
    if (settings.TryGetValue("minimize_moves", out value))
      options.MinimizeMoves = value != "0";
    if (settings.TryGetValue("epsilon", out value))
      options.Epsilon = double.Parse(value);
    if (settings.TryGetValue("seed", out value))
      options.Seed = ulong.Parse(value);
    if (settings.TryGetValue("method", out value))
      options.Method = Names.ParseMethod(value);
    if (settings.TryGetValue("moves", out value)) {
      options.Moves = value == "all" ? Options.AllMoves : int.Parse(value);
    }
    return options;
  }

  static Result Answer(string action, Instance instance, Dictionary<string, string> settings) {
    if (action == "solve")
      return instance.Solve(OptionsOf(settings));
    int count = int.Parse(settings["count"]);
    if (action == "fit_width")
      return instance.FitWidth(count, OptionsOf(settings));
    return instance.FitDiameter(count, OptionsOf(settings));
  }

  static void Act(string action, string path, Dictionary<string, string> settings) {
    using (Instance instance = Instance.ReadFile(path)) {
      foreach (string warning in instance.Warnings) Out.WriteLine($"warning [{warning}]");
      if (action == "check") {
        Print(instance.Check());
        return;
      }
      using (Result result = Answer(action, instance, settings)) { Print(result); }
    }
  }

  static void Main(string[] args) {
    CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
    foreach (string line in File.ReadLines(args[0]).Where(line => line[0] != '#')) {
      string[] fields = line.Split('\t');
      Out.WriteLine($"case {fields[0]}");
      var settings = fields.Skip(3).Select(field => field.Split('='));
      try {
        Act(fields[1], fields[2], settings.ToDictionary(pair => pair[0], pair => pair[1]));
      } catch (RepackException thrown) {
        Out.WriteLine($"error {thrown.Code.ToName()} [{thrown.Message}]");
      }
    }
    Out.Flush();
  }
}
