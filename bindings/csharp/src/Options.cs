using System.Collections.Generic;
using Repack.Native;

namespace Repack {

  /// <summary>
  /// The question to ask of an instance, and how hard to try. New options ask how many disks can be added
  /// with no move. A run copies the values and checks them when it starts.
  /// </summary>
  public sealed partial class Options {
    /// <summary>An order, in place of <see cref="Add"/>. A fit with an order takes a count of 0.</summary>
    public IEnumerable<Part> Parts { get; set; }

    /// <summary>Makes an independent copy.</summary>
    public Options Clone() {
      var clone = (Options)MemberwiseClone();
      clone.Parts = Parts == null ? null : new List<Part>(Parts);
      return clone;
    }

    internal Handle ToHandle() {
      return Handle.Filled(Raw.repack_options_new, Raw.repack_options_free, nameof(Options), Fill);
    }

    private void Fill(Handle handle) {
      CopyTo(handle);
      foreach (Part part in Parts ?? new Part[0]) part.AddTo(handle);
    }
  }

}
