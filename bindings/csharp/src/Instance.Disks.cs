using System;
using System.Collections.Generic;
using Repack.Native;

namespace Repack {

  public sealed partial class Instance {
    // Kept until the next edit, so that a loop over Disks[i] takes linear time.
    private IReadOnlyList<Disk> disks;

    /// <summary>The disks as they are now. The list does not follow later changes.</summary>
    public IReadOnlyList<Disk> Disks => Read(() => disks ?? (disks = CopyDisks()));

    /// <summary>Appends one disk.</summary>
    /// <exception cref="RepackException">The centre is not finite.</exception>
    public void AddDisk(double x, double y, bool locked = false, string id = null) {
      AddDisks(new[] { new Disk(x, y, locked, id) });
    }

    /// <summary>Appends disks with their locks, ids, diameters and names: all of them, or none.</summary>
    /// <exception cref="RepackException">A centre is not finite, or there are too many disks.</exception>
    public void AddDisks(IEnumerable<Disk> disks) {
      if (disks == null)
        throw new ArgumentNullException(nameof(disks));
      // The caller's enumerator and the ids may throw, so all is gathered before the first change.
      var centers = new List<double>();
      var locks = new List<byte>();
      var ids = new List<byte>();
      var names = new List<byte>();
      var diameters = new List<double>();
      foreach (Disk disk in disks) {
        if (locks.Count == Library.MaxDisks) {
          throw new RepackException(ErrorCode.Limit, $"the disks pass the limit of {Library.MaxDisks}");
        }
        AppendLabel(ids, disk.Id, "id");
        AppendLabel(names, disk.Name, "name");
        diameters.Add(disk.Diameter ?? 0);
        centers.Add(disk.X);
        centers.Add(disk.Y);
        locks.Add(Flag(disk.IsLocked));
      }
      Edit(() => {
        int first = DiskCount;
        Append(centers.ToArray(), locks.ToArray());
        // Without ids, the bytes are one zero for each disk.
        if (ids.Count > locks.Count)
          SetIds(first, ids.ToArray());
        if (names.Count > locks.Count)
          SetNames(first, names.ToArray());
        if (diameters.Exists(diameter => diameter != 0))
          SetDiameters(first, diameters.ToArray());
      });
    }

    /// <summary>Appends disks in bulk: all of them, or none.</summary>
    /// <param name="centers">x0, y0, x1, y1, ...</param>
    /// <param name="locked">A flag for each disk, or null if none is locked.</param>
    /// <exception cref="RepackException">A centre is not finite, or there are too many disks.</exception>
    public void AddDisks(double[] centers, bool[] locked = null) {
      int count = Counts.Points(centers, nameof(centers));
      if (locked != null && locked.Length != count)
        throw new ArgumentException($"There are {locked.Length} flags for {count} disks.", nameof(locked));
      Edit(() => Append(centers, locked == null ? null : Array.ConvertAll(locked, Flag)));
    }

    /// <summary>Removes all disks, with their locks, ids, diameters and names.</summary>
    public void ClearDisks() => Edit(() => handle.Do(Raw.repack_instance_clear_disks));

    /// <summary>Removes one disk. The indices of the later ones fall by 1.</summary>
    /// <exception cref="RepackException">There is no such disk.</exception>
    public void RemoveDisk(int index) => Change((self, error) => Raw.repack_instance_remove_disk(self, index,
                                                                                                 error));

    /// <summary>Puts one disk's centre at a new place, even if the disk is locked.</summary>
    /// <exception cref="RepackException">There is no such disk, or the place is not finite.</exception>
    public void MoveDisk(int index, double x, double y) {
      Change((self, error) => Raw.repack_instance_move_disk(self, index, x, y, error));
    }

    /// <summary>The DXF handle or SVG id of the entity that each disk was read from, if it has one.</summary>
    public string[] GetDiskEntities() {
      string[] entities = Read(() => Output.Ids(handle, Raw.repack_instance_disk_entities));
      Array.Resize(ref entities, entities.Length - 1);  // The zero after the last leaves an empty item.
      return entities;
    }

    /// <summary>Locks or unlocks one disk. A locked disk never moves.</summary>
    /// <exception cref="RepackException">There is no such disk.</exception>
    public void SetDiskLocked(int index, bool locked) {
      Edit(() => handle.Do((self, error) =>
                               Raw.repack_instance_set_disk_locked(self, index, Flag(locked), error)));
    }

    /// <summary>Names one disk, for messages, results and files. A null or empty id is none.</summary>
    /// <exception cref="RepackException">There is no such disk.</exception>
    public void SetDiskId(int index, string id) {
      byte[] text = Utf8.Terminated(id ?? "", nameof(id));
      Change((self, error) => Raw.repack_instance_set_disk_id(self, index, text, error));
    }

    /// <summary>Copies the centres of all disks, as x0, y0, x1, y1, ...</summary>
    public double[] GetCenters() {
      return Read(() =>
                      handle.GetArray<double>(Raw.repack_instance_disk_count, 2, Raw.repack_instance_disks));
    }

    /// <summary>Copies the diameter of each disk: its own, or else the instance's.</summary>
    public double[] GetDiameters() {
      return Read(() => handle.GetArray<double>(Raw.repack_instance_disk_count, 1,
                                                Raw.repack_instance_disk_diameters));
    }

    private static void AppendLabel(List<byte> bytes, string label, string noun) {
      if (label.Length > 0) {
        bytes.AddRange(Utf8.Terminated(label, noun));
      } else {
        bytes.Add(0);
      }
    }

    private static byte Flag(bool value) => (byte)(value ? 1 : 0);

    private void Append(double[] centers, byte[] locks) {
      handle.Do((self, error) =>
                    Raw.repack_instance_add_disks(self, centers, locks, centers.Length / 2, error));
    }

    private void SetIds(int first, byte[] ids) {
      handle.Do((self, error) => Raw.repack_instance_set_disk_ids(self, first, ids, ids.Length, error));
    }

    private void SetNames(int first, byte[] names) {
      handle.Do((self, error) => Raw.repack_instance_set_disk_names(self, first, names, names.Length, error));
    }

    private void SetDiameters(int first, double[] diameters) {
      handle.Do((self, error) =>
                    Raw.repack_instance_set_disk_diameters(self, first, diameters, diameters.Length, error));
    }

    private IReadOnlyList<Disk> CopyDisks() {
      double[] centers = GetCenters();
      byte[] locks = handle.GetArray<byte>(Raw.repack_instance_disk_count, 1, Raw.repack_instance_disk_locks);
      string[] ids = Output.Ids(handle, Raw.repack_instance_disk_ids);
      string[] names = Output.Ids(handle, Raw.repack_instance_disk_names);
      double[] diameters = GetDiameters();
      double usual = Diameter;
      var all = new Disk[locks.Length];
      for (int i = 0; i < all.Length; ++i) {
        double x = centers[2 * i];
        double y = centers[2 * i + 1];
        double? own = diameters[i] == usual ? null : (double?)diameters[i];
        all[i] = new Disk(x, y, x, y, locks[i] != 0 ? DiskKind.Locked : DiskKind.Kept, ids[i], own, names[i]);
      }
      return Array.AsReadOnly(all);
    }
  }

}
