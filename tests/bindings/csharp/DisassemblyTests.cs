// What the assembly needs of its runtime and of the C API, as Mono's disassembler shows it.
using System;
using System.Diagnostics;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Text.RegularExpressions;
using Repack;

static class DisassemblyTests {
  static readonly Assembly Binding = typeof(Instance).Assembly;

  // Mono's facade forwards exactly the types of the standard.
  public static void OnlyTypesOfNetStandard20AreUsed() {
    string runtime = Path.GetDirectoryName(typeof(object).Assembly.Location);
    string facade = Path.Combine(runtime, "../4.7.1-api/Facades/netstandard.dll");
    Assert.Equal(new Version(2, 0, 0, 0), AssemblyName.GetAssemblyName(facade).Version);
    string[] standard = Matches(Disassemble("--exported", facade), @"^\d+: (\S+)");
    string[] used = Matches(Disassemble("--typeref", Binding.Location), @"^\d+: \[\S+\]([^\s/]+)");
    Assert.True(used.Contains("System.IDisposable"), "the references were read");
    Assert.Items(used.Except(standard));
  }

  public static void EveryFunctionOfTheHeaderIsCalled() {
    string[] declared = Matches(File.ReadAllText("include_c/repack.h"), @"^REPACK_API [^(]*\b(repack_\w+)\(");
    string[] called = Matches(Disassemble(Binding.Location), @"Native\.Raw::(repack_\w+)\(");
    // Each run has new options, which need no clearing, a call returns its own code, and ids come in bulk.
    // A choice is applied setting by setting, and an order part by part.
    // Options are properties of C# objects, which are read and copied without the library.
    var held = new Regex("options_(get_|clone$|setting$)");
    Assert.Items(declared.Except(called).Where(name => !held.IsMatch(name)), "repack_error_code",
                 "repack_instance_disk_id", "repack_options_clear_add", "repack_options_clear_moves",
                 "repack_options_add_order", "repack_options_clear_parts", "repack_options_part_count",
                 "repack_options_parts", "repack_options_part_name", "repack_options_clear_work_limit",
                 "repack_result_disk_id", "repack_read_options_apply_choice");
  }

  static string[] Matches(string text, string pattern) {
    MatchCollection matches = Regex.Matches(text, pattern, RegexOptions.Multiline);
    return matches.Cast<Match>().Select(match => match.Groups[1].Value).ToArray();
  }

  static string Disassemble(params string[] arguments) {
    var start = new ProcessStartInfo("monodis", string.Join(" ", arguments.Select(word => '"' + word + '"')));
    start.UseShellExecute = false;
    start.RedirectStandardOutput = true;
    using (Process process = Process.Start(start)) {
      string text = process.StandardOutput.ReadToEnd();
      process.WaitForExit();
      Assert.Equal(0, process.ExitCode);
      return text;
    }
  }
}
