# frozen_string_literal: true

require "minitest/autorun"
require "repack"
require "tmpdir"

# Sheets and assertions that the tests share.
class RepackTest < Minitest::Test
  ROOT = File.expand_path("../../..", __dir__)
  TRAY = File.join(ROOT, "examples/tray.json")

  # With #hard_sheet, a run that only a cancel ends.
  ENDLESS = { time_limit: Float::INFINITY, threads: 2 }.freeze

  # A second disk fits only if the first one moves.
  def blocked_sheet = Repack::Instance.new(width: 90, height: 40, diameter: 40).add_disk(45, 20, id: "A1")

  # No proof comes near the best layout of this sheet.
  def hard_sheet = Repack::Instance.new(width: 20.7, height: 13.3, diameter: 1)

  def solved = blocked_sheet.solve(add: 1, moves: 1)

  def wait_until_running(control)
    sleep 0.001 until control.best
  end

  # Starts an endless run, and yields its control once it is under way. Then cancels it, and returns its result.
  def during_a_run(sheet = hard_sheet)
    control = Repack::Control.new
    thread = Thread.new { sheet.solve(control:, **ENDLESS) }
    wait_until_running(control)
    yield control
    control.cancel
    thread.value
  end

  def searches = Thread.list.select { |thread| thread.name == "repack" }

  def assert_error(code, pattern, &)
    error = assert_raises(Repack::Error, &)
    assert_equal code, error.code
    assert_match pattern, error.message
  end

  def assert_type_error(pattern, &) = assert_match(pattern, assert_raises(TypeError, &).message)

  def teardown = assert_empty(searches, "a search outlived its call")
end
