# frozen_string_literal: true

require_relative "helper"

# The progress block, and Control.
class ProgressTest < RepackTest
  def test_the_block_runs_on_the_callers_thread_and_sees_the_end
    seen = []
    result = blocked_sheet.solve(add: 1, moves: 1) { |progress| seen << [Thread.current, progress] }
    assert_equal [Thread.current], seen.map(&:first).uniq
    counts = %i[added moved added_upper_bound moved_lower_bound]
    assert_equal counts.map { |name| result.public_send(name) }, seen.last.last.to_h.values_at(*counts)
  end

  def test_the_block_can_cancel_every_kind_of_run
    cancel = proc { |progress, control| control.cancel if progress.seconds.positive? }
    assert_equal :cancelled, hard_sheet.solve(**ENDLESS, &cancel).stop
    assert_equal :cancelled, hard_sheet.fit_diameter(count: 50, **ENDLESS, &cancel).stop
    assert_equal :cancelled, hard_sheet.fit_width(count: 200, **ENDLESS, &cancel).stop
  end

  def test_an_exception_comes_out_as_it_is
    [RuntimeError.new, SystemExit.new].each do |error|
      assert_same error, assert_raises(error.class) { hard_sheet.solve(**ENDLESS) { raise error } }
    end
  end

  def test_break_and_throw
    assert_equal :broken, hard_sheet.solve(**ENDLESS) { break :broken }
    assert_equal :thrown, catch(:out) { hard_sheet.solve(**ENDLESS) { throw :out, :thrown } }
  end

  def test_the_block_may_switch_fibers
    steps = hard_sheet.enum_for(:solve, **ENDLESS)
    steps.next.last.cancel
    assert_equal :cancelled, loop { steps.next }.stop
  end

  def test_the_block_may_solve_and_change_the_instance
    sheet = blocked_sheet
    inner = nil
    outer = sheet.solve { inner = sheet.clear_disks.solve }
    assert_equal [0, 2], [outer.added, inner.added]
  end

  def test_the_control_outlives_the_block
    kept = nil
    result = blocked_sheet.solve(add: 1, moves: 1) { |_, control| kept = control }
    assert_equal result.centers, kept.best.centers
    refute_predicate kept, :cancelled?
  end

  def test_a_new_control
    control = Repack::Control.new
    assert_equal [nil, false, [0] * 6], [control.best, control.cancelled?, control.progress.to_a]
  end

  def test_cancelling_is_sticky
    assert_equal :cancelled, hard_sheet.solve(control: Repack::Control.new.cancel, **ENDLESS).stop
  end

  def test_a_refused_question_does_not_cancel
    control = Repack::Control.new
    assert_raises(Repack::Error) { hard_sheet.solve(control:, minimize_moves: true) }
    refute_predicate control, :cancelled?
  end
end
