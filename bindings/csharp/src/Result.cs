using System;
using System.Collections.Generic;
using Repack.Native;

namespace Repack {

  /// <summary>
  /// A verified layout and what is proven about it. It never changes, outlives its instance, and is safe on
  /// all threads. Lists that were taken from it stay usable after Dispose.
  /// </summary>
  public sealed partial class Result : IDisposable, IAnswer {
    private readonly Handle handle;
    private volatile IReadOnlyList<Disk> disks;

    internal Result(IntPtr pointer) { handle = new Handle(pointer, Raw.repack_result_free, nameof(Result)); }

    /// <summary>The work in an order that one gripper can follow. Empty if nothing moves.</summary>
    public IReadOnlyList<Step> Steps => Step.AllOf(handle);

    /// <summary>The steps in English. Where nothing moves, each line places a new disk instead.</summary>
    public IReadOnlyList<string> Instructions {
      get {
        IntPtr buffer = IntPtr.Zero;
        handle.Do((pointer, error) => Raw.repack_result_instructions(pointer, Raw.REPACK_UNLIMITED,
                                                                     out buffer, error));
        return Utf8.FromFile(Output.Take(buffer))
            .Split(new[] { '\n' }, StringSplitOptions.RemoveEmptyEntries);
      }
    }

    /// <summary>How to mark out the new disks; null without rows, or without a new disk.</summary>
    public SetOut SetOut => SetOut.Of(handle);

    /// <summary>The warnings that the run gave. Those from reading stay with the instance.</summary>
    public IReadOnlyList<string> Warnings {
      get { return handle.GetTexts(Raw.repack_result_warning_count, Raw.repack_result_warning); }
    }

    /// <summary>The given disks in their order, then the new ones.</summary>
    public IReadOnlyList<Disk> Disks {
      get {
        handle.ThrowIfDisposed();
        return disks ?? (disks = CopyDisks());
      }
    }

    /// <summary>The most disks found to fit with each number of moves, from 0. Both rise row by
    /// row.</summary>
    public IReadOnlyList<TradeoffPoint> Tradeoff {
      get {
        var rows = new TradeoffPoint[handle.GetCount(Raw.repack_result_tradeoff_count)];
        var moves = new long[rows.Length];
        var added = new long[rows.Length];
        handle.Do((self, error) => Raw.repack_result_tradeoff(self, moves, added, rows.Length, error));
        for (int i = 0; i < rows.Length; ++i) rows[i] = new TradeoffPoint((int)moves[i], (int)added[i]);
        return Array.AsReadOnly(rows);
      }
    }

    /// <summary>The parts of the order, with how many of each were added. Empty without an order.</summary>
    public IReadOnlyList<Part> Parts => Part.AllOf(handle, Raw.repack_result_part_count,
                                                   Raw.repack_result_parts, Raw.repack_result_part_name);

    /// <summary>Copies each disk's index in <see cref="Parts"/>, or -1 if no order asked for it.</summary>
    public int[] GetDiskParts() {
      long[] parts = handle.GetArray<long>(Raw.repack_result_disk_count, 1, Raw.repack_result_disk_parts);
      return Array.ConvertAll(parts, part => (int)part);
    }

    /// <summary>Copies the diameter of each disk.</summary>
    public double[] GetDiameters() {
      return handle.GetArray<double>(Raw.repack_result_disk_count, 1, Raw.repack_result_disk_diameters);
    }

    /// <summary>Copies the centres of all disks, as x0, y0, x1, y1, ...</summary>
    public double[] GetCenters() {
      return handle.GetArray<double>(Raw.repack_result_disk_count, 2, Raw.repack_result_disks);
    }

    /// <summary>Like <see cref="GetCenters"/>, but with the old centre of each disk that moved.</summary>
    public double[] GetCentersFrom() {
      return handle.GetArray<double>(Raw.repack_result_disk_count, 2, Raw.repack_result_disks_from);
    }

    /// <summary>Makes an instance of the layout, with its sheet, locks, ids, sizes and tolerance.</summary>
    public Instance ToInstance() => new Instance(handle.Get<IntPtr>(Raw.repack_result_to_instance));

    /// <summary>Writes a file, whole or not at all.</summary>
    /// <exception cref="RepackException">The format is not known, or the file cannot be written.</exception>
    public void WriteFile(string path, Format format = Format.Auto) {
      Output.ToFile(handle, Raw.repack_result_write_file, path, format);
    }

    /// <summary>The bytes that a file of this format would hold.</summary>
    public byte[] ToBytes(Format format) => Output.ToBytes(handle, Raw.repack_result_write_buffer, format);

    /// <summary>The text that a file of this format would hold, without any byte-order mark.</summary>
    public string ToText(Format format) => Utf8.FromFile(ToBytes(format));

    /// <summary>
    /// Writes a file for a cutter, whole or not at all: the new disks alone, as circles at true scale, on a
    /// page the size of the sheet.
    /// </summary>
    /// <exception cref="RepackException">The format is not SVG or DXF, or writing fails.</exception>
    public void WriteCutFile(string path, Format format = Format.Auto) {
      Output.ToFile(handle, Raw.repack_result_write_cut_file, path, format);
    }

    /// <summary>The text that such a file would hold, which is ASCII.</summary>
    public string ToCutText(Format format) {
      return Utf8.FromFile(Output.ToBytes(handle, Raw.repack_result_write_cut_buffer, format));
    }

    /// <summary>What such a file cannot say, such as the unit that was assumed: a sentence a line.</summary>
    public string GetCutNotes(Format format) {
      return Utf8.FromFile(Output.ToBytes(handle, Raw.repack_result_cut_notes, format));
    }

    /// <summary>The first of those notes if the cut's true size is a guess, and else empty.</summary>
    public string GetCutWarning() {
      return Utf8.FromFile(Output.Take(handle.Get<IntPtr>(Raw.repack_result_cut_warning)));
    }

    /// <summary>Writes the proof of the bound, as the JSON that repack-verify checks.</summary>
    /// <exception cref="RepackException">The options asked for none, or writing fails.</exception>
    public void WriteCertificateFile(string path) {
      byte[] name = Utf8.Terminated(path, nameof(path));
      handle.Do((pointer, error) => Raw.repack_result_write_certificate_file(pointer, name, error));
    }

    /// <summary>The text that such a file would hold.</summary>
    public string ToCertificateText() {
      return Utf8.FromFile(Output.Take(handle.Get<IntPtr>(Raw.repack_result_write_certificate_buffer)));
    }

    /// <summary>Reads a result's JSON back, and verifies it. The status and bounds are the file's.</summary>
    /// <exception cref="RepackException">The file cannot be read, is no result, or was edited.</exception>
    public static Result ReadFile(string path) {
      byte[] name = Utf8.Terminated(path, nameof(path));
      return new Result(
          Call.Make((out IntPtr made, IntPtr error) => Raw.repack_result_read_file(name, out made, error)));
    }

    /// <summary>Like <see cref="ReadFile"/>, from the text of such a file.</summary>
    /// <exception cref="RepackException">It is no result, or was edited.</exception>
    public static Result ReadText(string text) {
      byte[] data = Utf8.ToFile(text, nameof(text));
      return new Result(Call.Make((out IntPtr made, IntPtr error) =>
                                      Raw.repack_result_read_buffer(data, data.Length, out made, error)));
    }

    /// <summary>Releases the native memory, once any call that is under way has returned.</summary>
    public void Dispose() {
      handle.Dispose();
      disks = null;
    }

    private IReadOnlyList<Disk> CopyDisks() {
      double[] to = GetCenters();
      double[] old = GetCentersFrom();
      int[] kinds = handle.GetArray<int>(Raw.repack_result_disk_count, 1, Raw.repack_result_disk_kinds);
      string[] ids = Output.Ids(handle, Raw.repack_result_disk_ids);
      string[] names = Output.Ids(handle, Raw.repack_result_disk_names);
      double[] diameters = GetDiameters();
      double usual = Diameter;
      var all = new Disk[kinds.Length];
      for (int i = 0; i < all.Length; ++i) {
        double? own = diameters[i] == usual ? null : (double?)diameters[i];
        all[i] = new Disk(to[2 * i], to[2 * i + 1], old[2 * i], old[2 * i + 1], (DiskKind)kinds[i], ids[i],
                          own, names[i]);
      }
      return Array.AsReadOnly(all);
    }
  }

}
