using System;
using System.Collections.Generic;
using Repack.Native;

namespace Repack {

  /// <summary>
  /// Values that override a file's or supply those that it lacks, and how to read it. Null leaves one alone.
  /// An option that does not apply to the format that is read gives a warning.
  /// </summary>
  public sealed class ReadOptions {
    /// <summary>The sheet's width. Give it together with <see cref="Height"/>.</summary>
    public double? Width { get; set; }

    /// <summary>The sheet's height. Give it together with <see cref="Width"/>.</summary>
    public double? Height { get; set; }

    /// <summary>The diameter of a round sheet, in place of a width and a height.</summary>
    public double? RoundSheet { get; set; }

    /// <summary>The x of the sheet's lower left corner. Give it with <see cref="OriginY"/>.</summary>
    public double? OriginX { get; set; }

    /// <summary>The y of the sheet's lower left corner. Give it with <see cref="OriginX"/>.</summary>
    public double? OriginY { get; set; }

    /// <summary>The name of the unit. Nothing is rescaled.</summary>
    public string Units { get; set; }

    /// <summary>The diameter of all disks.</summary>
    public double? Diameter { get; set; }

    /// <summary>The least distance between disks, edge to edge.</summary>
    public double? Gap { get; set; }

    /// <summary>The least distance from a disk to the sheet's edge.</summary>
    public double? Margin { get; set; }

    /// <summary>The most by which a layout may break any distance.</summary>
    public double? Tolerance { get; set; }

    /// <summary>For drawings: what layers hold, by their names. Several may have one role.</summary>
    public IDictionary<string, LayerRole> Layers { get; } = new Dictionary<string, LayerRole>();

    /// <summary>
    /// For drawings: the x of a point. The sheet is the innermost closed outline about it. Give it with
    /// <see cref="SheetAtY"/>.
    /// </summary>
    public double? SheetAtX { get; set; }

    /// <summary>The y of that point. Give it with <see cref="SheetAtX"/>.</summary>
    public double? SheetAtY { get; set; }

    /// <summary>Reads the sheet to fit disks to: it may lack a diameter, and circles are keep-outs.</summary>
    public bool EmptySheet { get; set; }

    /// <summary>For a plan's JSON or work list: the number of the sheet to read, from 1.</summary>
    public int? PlanSheet { get; set; }

    /// <summary>For drawings: the widest gap between two line ends that still closes an outline.</summary>
    public double? Join { get; set; }

    /// <summary>For drawings: follows splines and ellipses within this; null for 1e-4 diameters.</summary>
    public double? ArcError { get; set; }

    /// <summary>The encoding of bytes that are not Unicode, such as "windows-1251".</summary>
    public string Encoding { get; set; }

    /// <summary>For tables: the decimal mark.</summary>
    public DecimalMark DecimalMark { get; set; }

    internal Handle ToHandle() {
      if (RoundSheet.HasValue && (Width.HasValue || Height.HasValue))
        throw Invalid("RoundSheet cannot be given with Width or Height");
      var made = new Handle(Call.Make<IntPtr>(Raw.repack_read_options_new), Raw.repack_read_options_free,
                            nameof(ReadOptions));
      try {
        Set(made, Raw.repack_read_options_set_size, Width, Height, "Width and Height");
        Set(made, Raw.repack_read_options_set_round_sheet, RoundSheet);
        Set(made, Raw.repack_read_options_set_origin, OriginX, OriginY, "OriginX and OriginY");
        Set(made, Raw.repack_read_options_set_units, Units, nameof(Units));
        Set(made, Raw.repack_read_options_set_diameter, Diameter);
        Set(made, Raw.repack_read_options_set_gap, Gap);
        Set(made, Raw.repack_read_options_set_margin, Margin);
        Set(made, Raw.repack_read_options_set_tolerance, Tolerance);
        made.Set(Raw.repack_read_options_set_empty_sheet, EmptySheet ? 1 : 0);
        if (PlanSheet.HasValue)
          made.Set(Raw.repack_read_options_set_plan_sheet, (long)PlanSheet.Value);
        foreach (KeyValuePair<string, LayerRole> layer in Layers) {
          byte[] name = Utf8.Terminated(layer.Key, nameof(Layers));
          made.Do((self, error) => Raw.repack_read_options_add_layer(self, name, (int)layer.Value, error));
        }
        Set(made, Raw.repack_read_options_set_sheet_at, SheetAtX, SheetAtY, "SheetAtX and SheetAtY");
        Set(made, Raw.repack_read_options_set_join, Join);
        Set(made, Raw.repack_read_options_set_arc_error, ArcError);
        Set(made, Raw.repack_read_options_set_encoding, Encoding, nameof(Encoding));
        made.Set(Raw.repack_read_options_set_decimal_mark, (int)DecimalMark);
        return made;
      } catch {
        made.Dispose();
        throw;
      }
    }

    private static Exception Invalid(string message) => new RepackException(ErrorCode.InvalidArgument,
                                                                            message);

    private static void Set(Handle made, Func<IntPtr, double, IntPtr, int> setter, double? value) {
      if (value.HasValue)
        made.Set(setter, value.Value);
    }

    private static void Set(Handle made, Func<IntPtr, byte[], IntPtr, int> setter, string text, string name) {
      if (text != null)
        made.Set(setter, Utf8.Terminated(text, name));
    }

    private static void Set(Handle made, Func<IntPtr, double, double, IntPtr, int> setter, double? x,
                            double? y, string names) {
      if (x.HasValue != y.HasValue)
        throw Invalid($"{names} must be given together");
      if (x.HasValue)
        made.Do((self, error) => setter(self, x.Value, y.Value, error));
    }
  }

}
