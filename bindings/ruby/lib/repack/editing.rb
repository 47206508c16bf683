# frozen_string_literal: true

module Repack
  # Changes the disks that an Instance has.
  module Editing
    # Removes all disks, with their locks, ids, diameters and names.
    def clear_disks
      Native.instance_clear_disks(unfrozen_handle)
      self
    end

    # Removes the disk at +index+. The indices of the later ones fall by 1.
    def remove_disk(index) = tap { Native.instance_remove_disk(unfrozen_handle, Arguments.integer(index, "index")) }

    # Puts the centre of the disk at +index+ at a new place, even if the disk is locked.
    def move_disk(index, x, y)
      Native.instance_move_disk(unfrozen_handle, Arguments.integer(index, "index"), *Arguments.point([x, y], "center"))
      self
    end

    # Locks or unlocks the disk at +index+, which counts from 0.
    def set_disk_locked(index, locked)
      Native.instance_set_disk_locked(unfrozen_handle, Arguments.integer(index, "index"),
                                      Arguments.flag(locked, "locked"))
      self
    end

    # Names the disk at +index+, or with nil removes its name. Ids need not differ.
    def set_disk_id(index, id)
      Native.instance_set_disk_id(unfrozen_handle, Arguments.integer(index, "index"), Arguments.label(id, "id"))
      self
    end
  end
  private_constant :Editing
end
