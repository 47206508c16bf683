# frozen_string_literal: true

require_relative "helper"

# The questions, and all that comes back.
class SolveTest < RepackTest
  def test_adding_with_a_move
    result = solved
    assert_equal [:feasible, 1, 1, 2], [result.status, result.added, result.moved, result.size]
    assert_equal [90, 40, 40], [result.width, result.height, result.diameter]
    assert_equal({ 0 => 0, 1 => 1 }, result.tradeoff)
    assert_in_delta 4e-8, result.tolerance, 1e-12
    assert_operator result.seconds, :>, 0
  end

  def test_disks_of_a_result
    result = solved
    moved, added = result.disks
    assert_equal %i[moved added], result.kinds
    assert_equal [true, false, "A1", [45, 20]], [moved.moved?, moved.added?, moved.id, moved.from]
    assert_equal [false, true, nil, nil], [added.moved?, added.added?, added.id, added.from]
    assert_equal moved.center + added.center, result.centers
    assert_equal moved.from + added.center, result.centers_from
  end

  def test_infeasible_is_an_answer
    %i[auto exact color_coding].each do |method|
      result = blocked_sheet.solve(add: 1, method:)
      assert_equal [:infeasible, :proved, 0], [result.status, result.stop, result.added_upper_bound]
      refute_predicate result, :success?
      refute_empty result.proof
    end
  end

  def test_fewest_moves
    result = blocked_sheet.solve(add: 1, minimize_moves: true)
    assert_equal [:optimal, 1, true], [result.status, result.moved_lower_bound, result.success?]
  end

  def test_moving_all_spares_locked_disks
    assert_equal 1, blocked_sheet.solve(moves: :all).added
    assert_equal [:locked], blocked_sheet.set_disk_locked(0, true).solve(moves: :all).kinds
  end

  def test_limits
    assert_equal :time_limit, hard_sheet.solve(time_limit: 0).stop
    assert_equal :work_limit, hard_sheet.solve(work_limit: 1000, **ENDLESS).stop
    assert_equal :epsilon, hard_sheet.solve(epsilon: 0.5, **ENDLESS).stop
  end

  def test_one_instance_on_several_threads
    sheet = hard_sheet
    runs = [1, 2, 3].map do |threads|
      Thread.new { sheet.solve(work_limit: 20_000, seed: 7, **ENDLESS, threads:).centers }
    end
    assert_equal 1, runs.map(&:value).uniq.size
  end

  def test_fit
    sheet = Repack::Instance.new(width: 2, height: 2, diameter: 1)
    assert_in_delta 2, sheet.fit_diameter(count: 1, work_limit: 10_000).diameter, 1e-6
    assert_in_delta 3, sheet.fit_width(count: 6, work_limit: 10_000).width, 1e-6
    assert_error(:invalid_argument, /disks/) { blocked_sheet.fit_width(count: 2) }
  end

  def test_result_to_instance
    result = solved
    sheet = result.to_instance
    assert_equal [result.centers, result.tolerance, "A1"], [sheet.centers, sheet.tolerance, sheet.first.id]
  end

  def test_check_of_a_valid_layout
    report = Repack::Instance.new(width: 2, height: 1, diameter: 1, tolerance: 1e-6, disks: [[0.5, 0.5]]).check
    assert_predicate report, :valid?
    assert_equal [nil, 0, 1e-6, []], [report.fault, report.worst_overlap, report.tolerance, report.warnings]
    assert_equal [1, 1], [report.free_places, report.added_upper_bound]
    assert_in_delta Math::PI / 8, report.density
  end

  def test_overlap_is_reported_by_check_and_refused_by_solve
    sheet = blocked_sheet.add_disk(55, 20, id: "A2")
    refute_predicate sheet.check, :valid?
    assert_match(/A1.*A2/, sheet.check.fault)
    assert_in_delta 30, sheet.check.worst_overlap
    assert_error(:invalid_layout, /A1.*A2/) { sheet.solve }
  end

  def test_rounded_input_warns
    sheet = Repack::Instance.new(width: 2, height: 1, diameter: 1, disks: [[0.5, 0.5], [1.4999, 0.5]])
    assert_match(/tolerance/, sheet.solve.warnings.first)
    assert_match(/tolerance/, sheet.check.warnings.first)
  end

  def test_an_error_is_raised_on_the_callers_thread_alone
    Thread.abort_on_exception = true
    error = nil
    assert_silent { error = assert_raises(Repack::Error) { blocked_sheet.solve(minimize_moves: true) } }
    assert(error.backtrace.any? { |line| line.include?(name) })
  ensure
    Thread.abort_on_exception = false
  end
end
