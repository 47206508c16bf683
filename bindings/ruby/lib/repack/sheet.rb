# frozen_string_literal: true

require_relative "arguments"

module Repack
  # The attributes of an Instance. A writer checks its own value. Whether the values agree with each other is
  # checked when the instance is solved, checked or written, so they may be set in any order.
  module Sheet
    def width = Native.instance_size(handle).first
    def height = Native.instance_size(handle).last

    # The diameter of all disks.
    def diameter = Native.instance_diameter(handle)

    # The least distance between disks, edge to edge.
    def gap = Native.instance_gap(handle)

    # The least distance from a disk to the sheet's edge. Down to minus the radius, it allows overhang.
    def margin = Native.instance_margin(handle)

    # The sheet's lower left corner, as <tt>[x, y]</tt>.
    def origin = Native.instance_origin(handle).freeze

    # The name of the unit of length, or nil. It is a label: nothing is rescaled.
    def units = presence(Native.instance_units(handle))

    # The most by which a layout may break any distance, or nil if the library chooses.
    def tolerance
      stated, value = Native.instance_tolerance(handle)
      value if stated == 1
    end

    def width=(value)
      Native.instance_set_size(unfrozen_handle, Arguments.real(value, "width"), height)
    end

    def height=(value)
      Native.instance_set_size(unfrozen_handle, width, Arguments.real(value, "height"))
    end

    def diameter=(value)
      Native.instance_set_diameter(unfrozen_handle, Arguments.real(value, "diameter"))
    end

    def gap=(value)
      Native.instance_set_gap(unfrozen_handle, Arguments.real(value, "gap"))
    end

    def margin=(value)
      Native.instance_set_margin(unfrozen_handle, Arguments.real(value, "margin"))
    end

    def origin=(value)
      Native.instance_set_origin(unfrozen_handle, *Arguments.point(value, "origin"))
    end

    def units=(value)
      Native.instance_set_units(unfrozen_handle, Arguments.label(value, "units"))
    end

    def tolerance=(value)
      if value.nil?
        Native.instance_clear_tolerance(unfrozen_handle)
      else
        Native.instance_set_tolerance(unfrozen_handle, Arguments.real(value, "tolerance"))
      end
    end
  end
  private_constant :Sheet
end
