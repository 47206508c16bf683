# frozen_string_literal: true

require_relative "plan"
require_relative "progress"
require_relative "resource"
require_relative "result"

module Repack
  # Cancels and watches a run from any thread, or from a signal handler. Pass it as +control:+.
  # Runs may share one, to be cancelled together; it then shows whichever reported last.
  class Control
    include Resource

    def initialize
      @handle = Native.control_new
    end

    # Makes the run return its best layout so far. Until it is reset, a control also stops runs that start later.
    def cancel
      Native.control_cancel(handle)
      self
    end

    # Makes it as new, for another run: not cancelled, and with no progress and no best layout.
    def reset = tap { Native.control_reset(handle) }

    # The run's latest figures. They are 0 before a run.
    def progress = Progress.new(*Native.control_progress(handle)).freeze

    # The best layout so far, as a verified Result; nil until a run has accepted its input.
    def best = Native.control_best(handle)&.then { |made| Result.send(:new, made) }

    # The best plan so far, as a verified Plan; nil until a run of a plan has a first one.
    def best_plan = Native.control_best_plan(handle)&.then { |made| Plan.send(:new, made) }

    private

    def summary = "cancelled=#{cancelled?}"
  end
end
