# frozen_string_literal: true

# Makes room for a second disk on a sheet whose only disk is in the way.
require "repack"

sheet = Repack::Instance.new(width: 90, height: 40, diameter: 40)
sheet.add_disk(45, 20, id: "A1")

result = sheet.solve(add: 1, moves: 1)
puts "#{result.status}: added #{result.added}, moved #{result.moved}"
result.each { |disk| puts "#{disk.id || 'new disk'} #{disk.kind} at (#{disk.x.round(3)}, #{disk.y.round(3)})" }
