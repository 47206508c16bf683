# frozen_string_literal: true

# usage: ruby fixtures.rb FIXTURES.tsv, from the project's root.
# The twin of ../fixtures.c, whose output it must match to the byte.
require "repack"

LIMITS = { work_limit: 200_000, time_limit: Float::INFINITY, threads: 2 }.freeze

def bits(*numbers) = numbers.map { |number| [number].pack("G").unpack1("H*") }.join(" ")

def print_result(result)
  counts = [result.added, result.moved, result.added_upper_bound, result.moved_lower_bound].join(" ")
  lengths = bits(result.width, result.height, result.diameter, result.tolerance)
  puts "result #{result.status} #{result.stop} #{counts} #{lengths}", "proof [#{result.proof}]"
  result.tradeoff.each { |moves, added| puts "tradeoff #{moves} #{added}" }
  result.each { |disk| print_disk(disk) }
end

def print_disk(disk)
  puts "disk #{disk.kind} #{bits(*disk.center)} [#{disk.id}]#{" from #{bits(*disk.from)}" if disk.moved?}"
end

def print_report(report)
  counts = [report.valid? ? 1 : 0, report.free_places, report.added_upper_bound].join(" ")
  puts "report #{counts} #{bits(report.density)} [#{report.fault}]"
end

def keyword(setting)
  key, text = setting.split("=")
  value = case key
          when "epsilon" then Float(text)
          when "minimize_moves" then text != "0"
          else Integer(text, exception: false) || text.tr("-", "_").to_sym
          end
  [key.to_sym, value]
end

def act(action, instance, settings)
  instance.warnings.each { |warning| puts "warning [#{warning}]" }
  return print_report(instance.check) if action == "check"

  print_result(instance.public_send(action, **LIMITS, **settings.to_h { |setting| keyword(setting) }))
end

File.foreach(ARGV.fetch(0), chomp: true, encoding: "UTF-8") do |line|
  next if line.start_with?("#")

  name, action, path, *settings = line.split("\t")
  puts "case #{name}"
  Repack::Instance.read(path) { |instance| act(action, instance, settings) }
rescue Repack::Error => e
  puts "error #{e.code} [#{e.message}]"
end
