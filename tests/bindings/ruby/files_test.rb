# frozen_string_literal: true

require_relative "helper"
require "json"
require "pathname"

# Reading and writing, on files and on Strings.
class FilesTest < RepackTest
  def test_round_trips
    Dir.mktmpdir do |folder|
      path = Pathname(folder) / "out.json"
      [Repack::Instance.read(TRAY), solved].each do |layout|
        layout.write(path)
        assert_equal layout.dump, path.read
        assert_equal layout.centers, Repack::Instance.read(path).centers
        assert_equal layout.map(&:id), Repack::Instance.parse(layout.dump).map(&:id)
      end
    end
  end

  def test_formats
    assert_equal :svg, Repack.format_from_path("a.SVG")
    assert_includes blocked_sheet.dump(format: :svg), "<svg"
    Dir.mktmpdir do |folder|
      solved.write("#{folder}/a.svg").write("#{folder}/b", format: :svg)
      %w[a.svg b].each { |name| assert_includes File.read("#{folder}/#{name}"), "<svg" }
      assert_error(:invalid_argument, /c\.txt/) { solved.write("#{folder}/c.txt") }
    end
  end

  def test_the_json_library_embeds_a_layout
    assert_equal "feasible", JSON.parse(JSON.generate({ job: solved })).dig("job", "result", "status")
  end

  def test_overrides
    overrides = { width: 500, height: 400, diameter: 3, gap: 2, margin: 1, tolerance: 0.5 }
    [Repack::Instance.read(TRAY, **overrides), Repack::Instance.parse("{}", **overrides)].each do |sheet|
      overrides.each { |name, value| assert_equal value, sheet.public_send(name) }
    end
    assert_error(:invalid_argument, /together/) { Repack::Instance.read(TRAY, width: 1) }
  end

  def test_warnings
    assert_match(/colour/, Repack::Instance.parse('{"width":1,"height":1,"diameter":1,"colour":1}').warnings.first)
  end

  def test_failures
    assert_error(:io, /missing\.json/) { Repack::Instance.read("#{__dir__}/missing.json") }
    assert_error(:io, /missing/) { solved.write("#{__dir__}/missing/out.json") }
    assert_error(:parse, /line 1/) { Repack::Instance.parse("{") }
    assert_error(:limit, /64/) { Repack::Instance.parse("{\"a\":#{'[' * 100}") }
  end

  # If either end held the GVL, the other could never open the pipe.
  def test_reading_and_writing_release_the_gvl
    Dir.mktmpdir do |folder|
      File.mkfifo(pipe = "#{folder}/pipe.json")
      reader = Thread.new { Repack::Instance.read(pipe) }
      blocked_sheet.write(pipe)
      assert_equal [45, 20], reader.value.centers
    end
  end
end
