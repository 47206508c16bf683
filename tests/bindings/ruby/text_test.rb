# frozen_string_literal: true

require_relative "helper"

# Ids, units and paths that are not ASCII.
class TextTest < RepackTest
  def test_ids_and_units_in_any_encoding
    { "Ø-盘🥫" => %w[UTF-8 UTF-16LE UTF-32BE], "µé" => %w[ISO-8859-1], "盤" => %w[Shift_JIS] }.each do |text, names|
      names.each do |name|
        sheet = blocked_sheet.set_disk_id(0, text.encode(name))
        sheet.units = text.encode(name)
        assert_equal [text] * 3, [sheet.first.id, sheet.units, sheet.solve.first.id]
      end
    end
  end

  def test_unlabelled_bytes_are_taken_for_utf8
    ["盘".b, "盘".dup.force_encoding("US-ASCII")].each do |id|
      assert_equal "盘", hard_sheet.add_disk(1, 1, id:).first.id
    end
  end

  def test_broken_text_is_refused
    ["\xFF", "\xFF".b, "\x81".dup.force_encoding("Shift_JIS"), "a".dup.force_encoding("UTF-16LE")].each do |id|
      assert_error(:invalid_argument, /id .*UTF-8/) { hard_sheet.add_disk(1, 1, id:) }
    end
  end

  def test_nul_is_refused
    assert_error(:invalid_argument, /id .*NUL/) { blocked_sheet.set_disk_id(0, "a\0b") }
    assert_error(:invalid_argument, /units .*NUL/) { blocked_sheet.units = "\0" }
    assert_error(:invalid_argument, /path .*NUL/) { Repack::Instance.read("#{TRAY}\0") }
    assert_error(:parse, /line 1/) { Repack::Instance.parse("{\0}") }
  end

  def test_parsing_in_any_encoding
    text = blocked_sheet.set_disk_id(0, "é").dump
    [text, text.b, text.encode("UTF-16BE"), text.encode("ISO-8859-1")].each do |form|
      assert_equal "é", Repack::Instance.parse(form).first.id
    end
  end

  def test_a_path_names_the_file_that_it_names_for_ruby
    Dir.mktmpdir do |folder|
      ["ä-盘", "ü".encode("ISO-8859-1"), "盤".encode("Shift_JIS"), "\xFF".b].each do |name|
        path = "#{folder}/#{name}.json"
        blocked_sheet.write(path)
        assert_equal blocked_sheet.dump, File.read(path)
        assert_equal 1, Repack::Instance.read(path).size
      end
      assert_equal 1, Repack::Instance.read("#{folder}/ä-盘.json".encode("UTF-16LE")).size
    end
  end

  def test_messages_are_utf8
    assert_error(:io, /盘/) { Repack::Instance.read("#{__dir__}/盘.json") }
    assert_error(:io, /cannot read/) { Repack::Instance.read("#{__dir__}/\xFF.json") }
  end
end
