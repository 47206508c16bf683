# frozen_string_literal: true

module Repack
  # A judgement of a layout as it stands, from Instance#check. It is a frozen value, with nothing to close.
  class Report
    # The disks at fault and by how much, as a sentence; nil if the layout is valid.
    attr_reader :fault
    # The tolerance that applies.
    attr_reader :tolerance
    # The most by which any distance is broken; 0 if none is.
    attr_reader :worst_overlap
    # The area of the disks over that of the sheet.
    attr_reader :density
    # A number of disks that can surely be added with no move; 0 if the layout is not valid.
    attr_reader :free_places
    # A proven bound: no more can be added with no move. 0 if the layout is not valid.
    attr_reader :added_upper_bound
    # The warnings that the check gave.
    attr_reader :warnings

    private_class_method :new

    def initialize(handle)
      @valid = Native.report_valid(handle) == 1
      @fault = @valid ? nil : Native.report_fault(handle).freeze
      @tolerance = Native.report_tolerance(handle)
      @worst_overlap = Native.report_worst_overlap(handle)
      @density = Native.report_density(handle)
      @free_places = Native.report_free_places(handle)
      @added_upper_bound = Native.report_added_upper_bound(handle)
      @warnings = Array.new(Native.report_warning_count(handle)) { |i| Native.report_warning(handle, i).freeze }.freeze
      freeze
    end

    # Whether the layout keeps every distance, within the tolerance.
    def valid? = @valid
  end
end
