using System;
using System.Collections.Generic;
using Repack.Native;

namespace Repack {

  /// <summary>
  /// Layouts that add disks over several sheets, and what they cost. It never changes. Its sheets are all
  /// given ones in their order, then those to buy.
  /// </summary>
  public sealed partial class Plan : IDisposable, IAnswer {
    private readonly Handle handle;

    internal Plan(IntPtr pointer) { handle = new Handle(pointer, Raw.repack_plan_free, nameof(Plan)); }

    /// <summary>The parts of the order, with how many of each were added. Empty without an order.</summary>
    public IReadOnlyList<Part> Parts =>
        Part.AllOf(handle, Raw.repack_plan_part_count, Raw.repack_plan_parts, Raw.repack_plan_part_name);

    /// <summary>Reads a plan's JSON back, and verifies it. The status and bounds are the file's.</summary>
    /// <exception cref="RepackException">The file cannot be read, is no plan, or was edited.</exception>
    public static Plan ReadFile(string path) {
      byte[] name = Utf8.Terminated(path, nameof(path));
      return new Plan(
          Call.Make((out IntPtr made, IntPtr error) => Raw.repack_plan_read_file(name, out made, error)));
    }

    /// <summary>Like <see cref="ReadFile"/>, from the text of such a file.</summary>
    /// <exception cref="RepackException">It is no plan, or was edited.</exception>
    public static Plan ReadText(string text) {
      byte[] data = Utf8.ToFile(text, nameof(text));
      return new Plan(Call.Make((out IntPtr made, IntPtr error) =>
                                    Raw.repack_plan_read_buffer(data, data.Length, out made, error)));
    }

    /// <summary>Makes a result of one sheet.</summary>
    public Result GetSheet(int index) {
      IntPtr result = IntPtr.Zero;
      handle.Do((self, error) => Raw.repack_plan_sheet(self, index, out result, error));
      return new Result(result);
    }

    /// <summary>The source of one sheet.</summary>
    public string GetSheetSource(int index) {
      return handle.GetText((IntPtr self, out IntPtr text, IntPtr error) =>
                                Raw.repack_plan_sheet_source(self, index, out text, error));
    }

    /// <summary>Which of the inventory's kinds of stock a sheet is; null for a given one.</summary>
    public int? GetSheetStock(int index) {
      long stock = 0;
      handle.Do((self, error) => Raw.repack_plan_sheet_stock(self, index, out stock, out double _, error));
      return stock < 0 ? null : (int?)stock;
    }

    /// <summary>The cost of one sheet.</summary>
    public double GetSheetCost(int index) {
      double cost = 0;
      handle.Do((self, error) => Raw.repack_plan_sheet_stock(self, index, out long _, out cost, error));
      return cost;
    }

    /// <summary>Writes JSON or a work list, whole or not at all. For drawings, write the sheets.</summary>
    public void WriteFile(string path, Format format = Format.Auto) {
      Output.ToFile(handle, Raw.repack_plan_write_file, path, format);
    }

    /// <summary>The bytes of such a file.</summary>
    public byte[] ToBytes(Format format) => Output.ToBytes(handle, Raw.repack_plan_write_buffer, format);

    /// <summary>The text of such a file, without any byte-order mark.</summary>
    public string ToText(Format format) => Utf8.FromFile(ToBytes(format));

    /// <summary>Releases the native memory. The results of its sheets stay usable.</summary>
    public void Dispose() => handle.Dispose();
  }

}
