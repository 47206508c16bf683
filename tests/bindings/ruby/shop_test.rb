# frozen_string_literal: true

require_relative "helper"

# Rows, steps, stalling, the other fits, and plans.
class ShopTest < RepackTest
  def strip(width, diameter) = Repack::Instance.new(width:, height: diameter, diameter:)

  def inventory
    Repack::Inventory.new.add_sheet(blocked_sheet, source: "tray").add_stock(strip(80, 40), source: "strip", cost: 2.5)
  end

  def test_rows_come_with_their_set_out
    result = strip(30, 10).solve(rows: :x)
    assert_equal Repack::SetOut.new([5, 5], 0, 10, [Repack::Row.new(0, 0, 3)]), result.set_out
    assert_in_delta Math::PI / 4, result.yield
    assert_error(:invalid_argument, /moves/) { blocked_sheet.solve(rows: :any, moves: 1) }
  end

  def test_steps_are_in_order
    assert_equal [[:move, 0], [:add, 1]], solved.steps.map(&:to_a)
    assert_nil solved.set_out
  end

  def test_the_job_sheet_has_the_steps_in_words
    result = solved
    assert_match(/\Aslide A1 .*\nadd \+1 at [^\n]*\z/, result.instructions.join("\n"))
    assert_includes result.dump(format: :html), "Slide A1 "
    assert_empty blocked_sheet.solve.instructions
  end

  def test_a_certificate_is_written_if_it_was_asked_for
    result = blocked_sheet.solve(add: 1, certify: true)
    assert_includes result.dump_certificate, '"added_at_most": 0'
    Dir.mktmpdir do |folder|
      result.write_certificate("#{folder}/proof.json")
      assert_equal result.dump_certificate, File.read("#{folder}/proof.json")
    end
    assert_error(:invalid_argument, /no certificate/) { solved.dump_certificate }
  end

  def test_a_run_stalls
    result = hard_sheet.solve(stall_limit: 0.02, **ENDLESS)
    assert_equal :stalled, result.stop
    assert_operator result.found_after, :<, result.seconds
  end

  def test_fit_finds_the_gap_and_the_size
    sheet = Repack::Instance.parse('{"width": 10, "height": 10}', empty_sheet: true)
    sheet.diameter = 2
    assert_in_delta 6, sheet.fit_gap(count: 4, work_limit: 1000).gap
    assert_in_delta 6, sheet.fit_size(count: 9, work_limit: 1000).height
  end

  def test_a_host_edits_disks_and_reuses_its_control
    sheet = Repack::Instance.parse("<svg viewBox='0 0 9 9'><rect width='9' height='9'/>" \
                                   "<circle id='c7' cx='6' cy='2' r='1'/><circle cx='2' cy='2' r='1'/></svg>")
    assert_equal ["c7", nil], sheet.disk_entities
    assert_equal [3, 4], sheet.remove_disk(0).move_disk(0, 3, 4).centers
    refute_predicate Repack::Control.new.cancel.reset, :cancelled?
  end

  def test_a_control_has_the_best_plan
    control = Repack::Control.new
    assert_nil control.best_plan
    inventory.plan(add: 3, moves: 1, control:)
    assert_in_delta 2.5, control.best_plan.cost
  end

  def test_saved_answers_read_back_whole
    plan = inventory.plan(add: 3, moves: 1)
    assert_equal plan.dump(format: :html), Repack::Plan.parse(plan.dump(format: :json)).dump(format: :html)
    assert_equal solved.steps, Repack::Result.parse(solved.to_json).steps
    [Repack::Plan, Repack::Result].each { |kind| assert_error(:io, /missing/) { kind.read("missing.json") } }
  end

  def test_a_plan_moves_one_disk_to_spare_a_sheet
    plan = inventory.plan(add: 3, moves: 1)
    assert_equal [:optimal, 3, 1, 2.5, 2.5], [plan.status, plan.added, plan.moved, plan.cost, plan.cost_lower_bound]
    assert_equal([[1, "tray", nil, 0], [2, "strip", 0, 2.5]],
                 plan.sheets.map { |sheet| [sheet.result.added, sheet.source, sheet.stock, sheet.cost] })
    assert_includes plan.dump(format: :csv), ",2,strip"
    assert_equal 80, Repack::Instance.parse(plan.dump(format: :json), plan_sheet: 2).width
  end

  def test_bad_stock_is_refused
    assert_error(:invalid_argument, /cost/) { inventory.add_stock(hard_sheet, source: "", cost: -1) }
    assert_type_error(/sheet/) { inventory.add_sheet("tray.json", source: "") }
    assert_error(:invalid_argument, /\Aother: .*diameter/) do
      inventory.add_sheet(hard_sheet, source: "other").plan(add: 1)
    end
  end
end
