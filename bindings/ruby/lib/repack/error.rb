# frozen_string_literal: true

module Repack
  # A call failed, and the message names the cause. An infeasible question or a spent limit is no failure.
  class Error < StandardError
    # +:invalid_argument+, +:invalid_layout+, +:parse+, +:limit+, +:io+, +:out_of_memory+, +:internal+ or +:closed+.
    attr_reader :code

    def initialize(message = nil, code = :internal)
      super(message)
      @code = code
    end
  end
end
