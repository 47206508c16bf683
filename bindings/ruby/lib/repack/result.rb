# frozen_string_literal: true

require_relative "layout"
require_relative "parts"
require_relative "work"

module Repack
  # A verified layout and what is proven about it. It never changes, and outlives its Instance.
  # It enumerates the given disks in their order, then the new ones.
  class Result
    include Layout
    include Resource
    include Work

    private_class_method :new

    # Reads the JSON of a result back. Its layout is verified again, but its status and bounds are the file's.
    def self.read(path) = new(Native.result_read_file(Arguments.path(path)))

    # Like ::read, from a String.
    def self.parse(text) = new(Native.result_read_buffer(Arguments.content(text, "text")))

    def initialize(handle)
      @handle = handle
      report_memory
    end

    # Whether the layout does what was asked: the status is +:optimal+ or +:feasible+.
    def success? = %i[optimal feasible].include?(status)

    # All centres as x0, y0, x1, y1, ...: the fast way out for many disks.
    def centers = Native.result_disks(handle, size).unpack("d*")

    # Like #centers, but with the old centre of each disk that moved.
    def centers_from = Native.result_disks_from(handle, size).unpack("d*")

    # The diameter of each disk.
    def diameters = Native.result_disk_diameters(handle, size).unpack("d*")

    # Each Part of the order, with how many were added. Empty if there was no order.
    def parts
      Parts.unpack(*Native.result_parts(handle, Native.result_part_count(handle))) do |i|
        Native.result_part_name(handle, i)
      end
    end

    # For each disk, its index in #parts, or nil if no order asked for it.
    def disk_parts = Native.result_disk_parts(handle, size).unpack("q*").map! { |i| i unless i == Native::NO_PART }

    # The Disk#kind of each disk.
    def kinds = Native.result_disk_kinds(handle, size).unpack("l*").map! { |kind| Enum::DISK_KIND.symbol(kind) }

    # A Hash from a number of moves to the number of disks found to fit with them. Both rise, from 0 moves.
    def tradeoff
      moves, added = Native.result_tradeoff(handle, Native.result_tradeoff_count(handle))
      moves.unpack("q*").zip(added.unpack("q*")).to_h
    end

    # The warnings that the run gave. Those from reading stay with the instance.
    def warnings = Array.new(Native.result_warning_count(handle)) { |i| Native.result_warning(handle, i) }

    # A new Instance of this layout, with its sheet, locks, ids, sizes and names, and its tolerance stated.
    def to_instance = Instance.send(:adopt, Native.result_to_instance(handle))

    # Writes a file for a cutter, whole or not at all: the new disks alone, as circles at true scale, on a page the
    # size of the sheet. +format+ is +:svg+ or +:dxf+ (R12); +:auto+ goes by the path's ending.
    def write_cut(path, format: :auto)
      Native.result_write_cut_file(handle, Arguments.path(path), Enum::FORMAT.value(format))
      self
    end

    # What #write_cut would put in a file.
    def dump_cut(format:) = contents(Native.result_write_cut_buffer(handle, Enum::FORMAT.value(format)))

    # What such a file cannot say, such as the unit that was assumed, in plain sentences, one a line. May be empty.
    def cut_notes(format:) = contents(Native.result_cut_notes(handle, Enum::FORMAT.value(format)))

    # The first of those notes if the cut's true size is a guess, and else empty.
    def cut_warning = contents(Native.result_cut_warning(handle))

    # Writes the proof that <tt>certify: true</tt> asked for, as the JSON that repack-verify checks.
    def write_certificate(path)
      Native.result_write_certificate_file(handle, Arguments.path(path))
      self
    end

    # What #write_certificate would put in a file.
    def dump_certificate = contents(Native.result_write_certificate_buffer(handle))

    # The steps in English, as an Array of lines. Where nothing moves, each line places a new disk instead.
    def instructions = contents(Native.result_instructions(handle, Native::UNLIMITED)).split("\n")

    private

    def each_disk
      to = centers
      old = centers_from
      ids = ids_in(Native.result_disk_ids(handle))
      names = ids_in(Native.result_disk_names(handle))
      sizes = own_sizes(diameters, diameter)
      kinds.each_with_index do |kind, i|
        from = old[2 * i, 2].freeze if kind == :moved
        yield Disk.new(*to[2 * i, 2], id: ids[i], kind:, from:, diameter: sizes[i], name: names[i])
      end
    end

    def write_file(path, format) = Native.result_write_file(handle, path, format)
    def write_buffer(format) = Native.result_write_buffer(handle, format)
    def summary = "status=#{status} stop=#{stop} added=#{added} moved=#{moved}"
  end
end
