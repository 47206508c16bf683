# frozen_string_literal: true

module Repack
  # Runs a native search on a thread of its own, while the caller's thread waits and reports progress.
  #
  # The progress block, signal handlers and interrupts thus all run on a plain Ruby stack, and may raise, throw or
  # switch fibers: there is no C++ frame to jump over. And a signal whose handler returns does not end the search,
  # as it would if the caller's own thread had the unblock function.
  class Run
    PROGRESS_SECONDS = 0.05

    # The block makes the native call, which releases the GVL and cancels +control+ if its thread is killed.
    def initialize(control, &search)
      @control = control
      @search = search
    end

    # The search's value. However this returns, the search has ended.
    def call
      # No interrupt may come between starting the thread and remembering it.
      Thread.handle_interrupt(Object => :never) { @worker = Thread.new { work } }
      yield @control.progress, @control until @worker.join(block_given? ? PROGRESS_SECONDS : nil)
      found = outcome
      yield @control.progress, @control if block_given?
      found
    ensure
      @worker&.kill&.join
    end

    private

    def work
      Thread.current.name = "repack"
      Thread.handle_interrupt(Object => :immediate, &@search)
    rescue StandardError, NoMemoryError => e
      # Returned, so that Ruby neither prints it nor, with Thread.abort_on_exception, ends the program.
      e
    end

    def outcome
      value = @worker.value or raise ThreadError, "the thread of the search was killed"
      return value unless value.is_a?(Exception)

      value.set_backtrace(caller)
      raise value
    end
  end
  private_constant :Run
end
