using System;
using System.Collections.Generic;
using Repack.Native;

namespace Repack {

  /// <summary>
  /// Values that override a file's or supply those that it lacks, and how to read it. Null leaves one alone.
  /// An option that does not apply to the format that is read gives a warning.
  /// </summary>
  public sealed partial class ReadOptions {
    private List<KeyValuePair<string, string>> chosen = new List<KeyValuePair<string, string>>();

    /// <summary>
    /// Adds the settings of a choice, so that reading again settles its doubt, and returns these options. The
    /// settings do not show in the properties, and override them.
    /// </summary>
    public ReadOptions Apply(Choice choice) {
      if (choice == null)
        throw new ArgumentNullException(nameof(choice));
      chosen.AddRange(choice.Settings);
      return this;
    }

    /// <summary>Makes an independent copy, with the same layers and choices.</summary>
    public ReadOptions Clone() {
      var clone = (ReadOptions)MemberwiseClone();
      clone.chosen = new List<KeyValuePair<string, string>>(chosen);
      clone.UnshareLayers();
      return clone;
    }

    internal Handle ToHandle() {
      return Handle.Filled(Raw.repack_read_options_new, Raw.repack_read_options_free, nameof(ReadOptions),
                           Fill);
    }

    private void Fill(Handle handle) {
      CopyTo(handle);
      foreach (KeyValuePair<string, string> setting in chosen) {
        byte[] option = Utf8.Terminated(setting.Key, nameof(Choice));
        byte[] value = Utf8.Terminated(setting.Value, nameof(Choice));
        handle.Do((self, error) => Raw.repack_read_options_apply_setting(self, option, value, error));
      }
    }
  }

}
