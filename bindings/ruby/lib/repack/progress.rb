# frozen_string_literal: true

module Repack
  # A run's figures at one moment, frozen. +fraction+ is the part of the time or work limit that is spent,
  # from 0 to 1. The rest are as in Result.
  Progress = Struct.new(:seconds, :fraction, :added, :moved, :added_upper_bound, :moved_lower_bound)
end
