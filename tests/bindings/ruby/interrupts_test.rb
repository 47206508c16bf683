# frozen_string_literal: true

require_relative "helper"
require "timeout"

# Other threads and signals, during a run that only they can end.
class InterruptsTest < RepackTest
  def signal_when_running(name, control)
    Thread.new do
      wait_until_running(control)
      Process.kill(name, Process.pid)
    end
  end

  def with_trap(name, handler)
    before = trap(name, handler)
    yield
  ensure
    trap(name, before)
  end

  def test_other_threads_run
    result = during_a_run do |control|
      assert_equal :running, control.best.stop
      sleep 0.001 until control.progress.added.positive?
    end
    assert_equal :cancelled, result.stop
    assert_predicate result.to_instance.check, :valid?
  end

  def test_timeout
    assert_raises(Timeout::Error) { Timeout.timeout(0.05) { hard_sheet.solve(**ENDLESS) } }
    assert_raises(Timeout::Error) { Timeout.timeout(0.05) { hard_sheet.fit_diameter(count: 50, **ENDLESS) } }
    assert_raises(Timeout::Error) { Timeout.timeout(0.05) { hard_sheet.fit_width(count: 200, **ENDLESS) } }
  end

  def test_ctrl_c_leaves_the_best_layout_in_the_control
    control = Repack::Control.new
    with_trap("INT", "DEFAULT") do
      signal_when_running("INT", control)
      assert_raises(Interrupt) { hard_sheet.solve(control:, **ENDLESS) }
    end
    assert_equal :cancelled, control.best.stop
  end

  def test_a_signal_handler_can_cancel
    control = Repack::Control.new
    with_trap("USR1", proc { control.cancel }) do
      signal_when_running("USR1", control)
      assert_equal :cancelled, hard_sheet.solve(control:, **ENDLESS).stop
    end
  end

  def test_a_handled_signal_does_not_end_the_run
    control = Repack::Control.new
    handled = false
    with_trap("USR1", proc { handled = true }) do
      signal_when_running("USR1", control)
      assert_equal :alive, hard_sheet.solve(control:, **ENDLESS) { break :alive if handled && !control.cancelled? }
    end
  end

  def test_kill
    control = Repack::Control.new
    thread = Thread.new { hard_sheet.solve(control:, **ENDLESS) }
    wait_until_running(control)
    assert_nil thread.kill.value
    assert_predicate control, :cancelled?
  end

  def test_kill_at_any_moment
    200.times do |i|
      thread = Thread.new { hard_sheet.solve(**ENDLESS) }
      (i % 10).times { Thread.pass }
      assert_nil thread.kill.value
    end
  end

  def test_break_where_interrupts_are_masked
    assert_equal :out, Thread.handle_interrupt(Object => :never) { hard_sheet.solve(**ENDLESS) { break :out } }
  end

  def test_killing_the_search_itself
    assert_raises(ThreadError) { hard_sheet.solve(**ENDLESS) { searches.each(&:kill) } }
  end

  def test_exit_during_a_run
    script = <<~RUBY
      control = Repack::Control.new
      sheet = Repack::Instance.new(width: 20.7, height: 13.3, diameter: 1)
      Thread.new { sheet.solve(control:, time_limit: Float::INFINITY) }
      sleep 0.001 until control.best
    RUBY
    assert system(RbConfig.ruby, *$LOAD_PATH.map { |folder| "-I#{folder}" }, "-rrepack", "-e", script)
  end
end
