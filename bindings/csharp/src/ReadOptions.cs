using System;
using Repack.Native;

namespace Repack {

  /// <summary>Values that override a file's, or supply those that it lacks. Null leaves one alone.</summary>
  public sealed class ReadOptions {
    /// <summary>The sheet's width. Give it together with <see cref="Height"/>.</summary>
    public double? Width { get; set; }

    /// <summary>The sheet's height. Give it together with <see cref="Width"/>.</summary>
    public double? Height { get; set; }

    /// <summary>The diameter of all disks.</summary>
    public double? Diameter { get; set; }

    /// <summary>The least distance between disks, edge to edge.</summary>
    public double? Gap { get; set; }

    /// <summary>The least distance from a disk to the sheet's edge.</summary>
    public double? Margin { get; set; }

    /// <summary>The most by which a layout may break any distance.</summary>
    public double? Tolerance { get; set; }

    internal Handle ToHandle() {
      if (Width.HasValue != Height.HasValue) {
        throw new RepackException(ErrorCode.InvalidArgument, "Width and Height must be given together");
      }
      var made = new Handle(Call.Make<IntPtr>(Raw.repack_read_options_new), Raw.repack_read_options_free,
                            nameof(ReadOptions));
      try {
        if (Width.HasValue) {
          made.Do((self, error) => Raw.repack_read_options_set_size(self, Width.Value, Height.Value, error));
        }
        if (Diameter.HasValue)
          made.Set(Raw.repack_read_options_set_diameter, Diameter.Value);
        if (Gap.HasValue)
          made.Set(Raw.repack_read_options_set_gap, Gap.Value);
        if (Margin.HasValue)
          made.Set(Raw.repack_read_options_set_margin, Margin.Value);
        if (Tolerance.HasValue)
          made.Set(Raw.repack_read_options_set_tolerance, Tolerance.Value);
        return made;
      } catch {
        made.Dispose();
        throw;
      }
    }
  }

}
