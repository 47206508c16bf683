# frozen_string_literal: true

require_relative "parts"
require_relative "result"
require_relative "writing"

module Repack
  # One of Plan#sheets. +stock+ tells which of the inventory's kinds of stock it is, and is nil for a given one.
  PlannedSheet = Struct.new(:result, :source, :stock, :cost)

  # Layouts that add disks over several sheets, and what they cost. It never changes.
  # It is written as +:html+, +:json+, +:csv+ or +:tsv+; for drawings, write the results of its sheets.
  class Plan
    include Resource
    include Writing

    private_class_method :new

    # Reads the JSON of a plan back. Its layout is verified again, but its status and bounds are the file's.
    def self.read(path) = new(Native.plan_read_file(Arguments.path(path)))

    # Like ::read, from a String.
    def self.parse(text) = new(Native.plan_read_buffer(Arguments.content(text, "text")))

    def initialize(handle)
      @handle = handle
    end

    # Whether all the disks are added.
    def success? = %i[optimal feasible].include?(status)

    # A PlannedSheet for each given sheet in their order, then for each to buy.
    def sheets = Array.new(sheet_count) { |index| sheet(index) }

    # Each Part of the order, with how many were added on all sheets. Empty if there was no order.
    def parts
      Parts.unpack(*Native.plan_parts(handle, Native.plan_part_count(handle))) { |i| Native.plan_part_name(handle, i) }
    end

    private

    def sheet(index)
      stock, cost = Native.plan_sheet_stock(handle, index)
      result = Result.send(:new, Native.plan_sheet(handle, index))
      PlannedSheet.new(result, Native.plan_sheet_source(handle, index), (stock unless stock.negative?), cost)
    end

    def write_file(path, format) = Native.plan_write_file(handle, path, format)
    def write_buffer(format) = Native.plan_write_buffer(handle, format)
    def summary = "status=#{status} added=#{added} moved=#{moved} cost=#{cost}"
  end
end
