# frozen_string_literal: true

require_relative "editing"
require_relative "layout"
require_relative "new_disks"
require_relative "reading"
require_relative "shape"
require_relative "solving"

module Repack
  # A sheet and the disks on it, which it enumerates. +dup+ makes an independent copy, in constant time.
  #
  # A writer checks its own value. Whether the values agree with each other is checked when the instance is solved,
  # checked or written, so they may be set in any order.
  class Instance
    include Editing
    include Layout
    include Resource
    include Shape
    include Solving

    class << self
      # Like ::new. With a block, yields the instance, closes it, and returns the block's value.
      def open(**keywords, &) = lend(new(**keywords), &)

      # Reads an instance, or a result as an instance. +:auto+ goes by the path's ending, or else by the content.
      # Takes a block like ::open. The keywords are the read options, which sig/generated.rbs describes. One that does
      # not apply to the format gives a warning. +choices+ are of Error#choices, and override the other keywords.
      def read(path, format: :auto, **keywords, &block)
        lend(adopt(Reading.file(path, format:, **keywords) { |given| Native.instance_read_file(*given) }), &block)
      end

      # Like ::read, from a String: text in any encoding, or a file's bytes as from File.binread.
      def parse(text, format: :auto, **keywords, &block)
        lend(adopt(Reading.content(text, format:, **keywords) { |given| Native.instance_read_buffer(*given) }), &block)
      end

      private

      def adopt(handle) = allocate.tap { |instance| instance.send(:own, handle) }
      def lend(instance, &) = block_given? ? Resource.closing(instance, &) : instance
    end

    # The keywords are the attributes of the same names; +disks+ is as for #add_disks, and each of +keep_outs+ as
    # for #add_keep_out.
    def initialize(width:, height:, diameter:, gap: 0, margin: 0, origin: [0, 0], units: nil, tolerance: nil,
                   given_tolerance: 0, round: false, outline: nil, keep_outs: [], disks: [])
      own(Native.instance_new(*{ width:, height:, diameter: }.map { |name, value| Arguments.real(value, name) }))
      self.gap = gap
      self.margin = margin
      self.origin = origin
      self.units = units
      self.tolerance = tolerance
      self.given_tolerance = given_tolerance
      self.round = round
      self.outline = outline
      Arguments.array(keep_outs, "keep_outs").each { |keep_out| add_keep_out(keep_out) }
      add_disks(disks)
    end

    # The most by which a layout may break any distance, or nil if the library chooses.
    def tolerance
      stated, value = Native.instance_tolerance(handle)
      value if stated == 1
    end

    def tolerance=(value)
      if value.nil?
        Native.instance_clear_tolerance(unfrozen_handle)
      else
        Native.instance_set_tolerance(unfrozen_handle, Arguments.real(value, "tolerance"))
      end
    end

    # Converts every length to the unit of this name, such as "mm".
    def convert_units(units)
      Native.instance_convert_units(unfrozen_handle, Arguments.text(units, "units"))
      self
    end

    # Reads a length such as "150mm" or "1/8in", and returns it in the instance's unit.
    def parse_length(text) = Native.instance_parse_length(handle, Arguments.text(text, "text"))

    # All centres as x0, y0, x1, y1, ...: the fast way out for many disks.
    def centers = snapshot { |copy| centers_of(copy) }

    # The diameter of each disk: its own, or else the instance's.
    def diameters = snapshot { |copy| diameters_of(copy) }

    # The warnings that reading the instance gave.
    def warnings = Array.new(Native.instance_warning_count(handle)) { |i| Native.instance_warning(handle, i) }

    # Appends one disk. A locked disk never moves. The id names it in messages, results and files.
    # Without a +diameter+ it has the instance's. +name+ is that of the part that it is.
    def add_disk(x, y, locked: false, id: nil, diameter: nil, name: nil)
      add_disks([{ x:, y:, locked:, id:, diameter:, name: }])
    end

    # Appends all of +disks+, or none. Each is <tt>[x, y]</tt>, a Disk, or a Hash of #add_disk's arguments.
    def add_disks(disks) = append(NewDisks.from_disks(disks))

    # Appends disks from x0, y0, x1, y1, ...: the fast way in. +locked+ has true or false for each, if given.
    def add_centers(centers, locked: nil) = append(NewDisks.from_centers(centers, locked))

    # The DXF handle or SVG id of the entity that each disk was read from, or nil.
    def disk_entities = ids_in(Native.instance_disk_entities(handle)).values_at(0...size)

    private

    # +dup+ has copied the reference to the original's handle, which this replaces with a clone.
    def initialize_copy(_original) = own(Native.instance_clone(handle))

    def own(made)
      @handle = made
      report_memory
    end

    def unfrozen_handle
      raise FrozenError.new("can't modify frozen #{self.class}", receiver: self) if frozen?

      handle
    end

    # Yields a handle that nothing else can change or close, as each call that releases the GVL needs.
    def snapshot(&) = Resource.closing(Native.instance_clone(handle), &)

    # Makes a change that may take or free much memory, and tells the collector of the new size.
    def edit
      yield unfrozen_handle
      report_memory
      self
    end

    def append(new_disks) = edit { |instance| new_disks.add_to(instance) }

    # A keep-out or a corner takes about as much memory as a disk.
    def item_count = size + keep_out_count + Native.instance_boundary_corner_count(handle)

    def centers_of(copy) = Native.instance_disks(copy, Native.instance_disk_count(copy)).unpack("d*")
    def diameters_of(copy) = Native.instance_disk_diameters(copy, Native.instance_disk_count(copy)).unpack("d*")

    def each_disk
      snapshot do |copy|
        at = centers_of(copy)
        ids, names = [Native.instance_disk_ids(copy), Native.instance_disk_names(copy)].map { |bytes| ids_in(bytes) }
        sizes = own_sizes(diameters_of(copy), Native.instance_diameter(copy))
        Native.instance_disk_locks(copy, at.size / 2).each_byte.with_index do |locked, i|
          yield Disk.new(*at[2 * i, 2], id: ids[i], kind: %i[kept locked][locked], diameter: sizes[i], name: names[i])
        end
      end
    end

    def write_file(path, format) = snapshot { |copy| Native.instance_write_file(copy, path, format) }
    def write_buffer(format) = snapshot { |copy| Native.instance_write_buffer(copy, format) }
    def summary = "width=#{width} height=#{height} diameter=#{diameter} size=#{size}"
  end
end
