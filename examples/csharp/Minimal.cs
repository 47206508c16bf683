// Makes room for a second disk on a sheet whose only disk is in the way.
using System;
using Repack;

static class Minimal {
  static void Main() {
    using (var sheet = new Instance(width: 90, height: 40, diameter: 40)) {
      sheet.AddDisk(45, 20, id: "A1");
      using (Result result = sheet.Solve(new Options { Add = 1, Moves = 1 })) {
        Console.WriteLine($"{result.Status}: added {result.Added}, moved {result.Moved}");
        foreach (Disk disk in result.Disks) Console.WriteLine(disk);
      }
    }
  }
}
