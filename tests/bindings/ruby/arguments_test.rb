# frozen_string_literal: true

require_relative "helper"

# Bad arguments: each is named, and changes nothing.
class ArgumentsTest < RepackTest
  def test_attributes_of_the_wrong_type
    %i[width height diameter gap margin origin].product([nil, "1", 1i]).each do |name, value|
      assert_type_error(/#{name}/) { Repack::Instance.new(width: 1, height: 1, diameter: 1, name => value) }
      assert_type_error(/#{name}/) { blocked_sheet.public_send("#{name}=", value) }
    end
  end

  def test_attributes_out_of_range
    sheet = blocked_sheet
    { width: 0, height: Float::NAN, gap: -1, margin: Float::INFINITY, origin: [1] }.each do |name, value|
      assert_error(:invalid_argument, /#{name}/) { sheet.public_send("#{name}=", value) }
    end
    assert_equal blocked_sheet.dump, sheet.dump
  end

  def test_bad_disks_add_nothing
    sheet = hard_sheet
    [nil, [1, nil], { x: 1, y: 1, id: 5 }, { x: 1, y: 1, locked: 0 }].each do |bad|
      assert_type_error(/disk|id|locked/) { sheet.add_disks([[1, 1], bad]) }
    end
    [[1, 2, true], [1, Float::NAN], { x: 1, y: 1, id: "\0" }].each do |bad|
      assert_error(:invalid_argument, /disk|id/) { sheet.add_disks([[1, 1], bad]) }
    end
    assert_raises(ArgumentError) { sheet.add_disks([{ x: 1, y: 1, lock: true }]) }
    assert_type_error(/disks .* not nil/) { sheet.add_disks(nil) }
    assert_equal 0, sheet.size
  end

  def test_bad_centers_add_nothing
    sheet = hard_sheet
    assert_type_error(/centers .* not nil/) { sheet.add_centers(nil) }
    assert_type_error(/centers\[1\] .* not String/) { sheet.add_centers([1, "2"]) }
    assert_error(:invalid_argument, /odd/) { sheet.add_centers([1, 2, 3]) }
    assert_error(:invalid_argument, /2 flags/) { sheet.add_centers([1, 2, 3, 4], locked: [true]) }
    assert_equal 0, sheet.size
  end

  def test_bad_indices
    [-1, 1, 2**64].each do |index|
      assert_error(:invalid_argument, /#{index}/) { blocked_sheet.set_disk_locked(index, true) }
      assert_error(:invalid_argument, /#{index}/) { blocked_sheet.set_disk_id(index, "a") }
    end
    assert_type_error(/index/) { blocked_sheet.set_disk_id(nil, "a") }
  end

  def test_options_of_the_wrong_type
    { add: 1.5, moves: :some, minimize_moves: 1, epsilon: "0", time_limit: "1", work_limit: 1e3, threads: true,
      seed: 0.5, control: Object.new }.each do |name, value|
      assert_type_error(/#{name}/) { blocked_sheet.solve(name => value) }
    end
    assert_type_error(/count/) { hard_sheet.fit_width(count: nil) }
    assert_match(/mvoes/, assert_raises(ArgumentError) { blocked_sheet.solve(mvoes: 1) }.message)
  end

  def test_options_out_of_range
    { add: -1, moves: 2**63, epsilon: 1, method: :fast, threads: 2**32, seed: -1 }.each do |name, value|
      assert_error(:invalid_argument, /#{name}/) { blocked_sheet.solve(name => value) }
    end
    assert_error(:invalid_argument, /threads/) { blocked_sheet.solve(threads: 5000) }
  end

  def test_nil_options_keep_their_defaults
    assert_equal :optimal, blocked_sheet.solve(add: nil, moves: nil, time_limit: nil, control: nil).status
  end

  def test_files
    assert_type_error(/path .* not nil/) { Repack::Instance.read(nil) }
    assert_type_error(/path .* not nil/) { solved.write(nil) }
    assert_type_error(/text .* not nil/) { Repack::Instance.parse(nil) }
    assert_error(:invalid_argument, /:json.* not nil/) { solved.dump(format: nil) }
  end

  def test_the_raw_layer_is_private
    assert_raises(NameError) { Repack::Native }
  end
end
